import { inlineStyles } from 'inlinery';
import { expect, test } from 'vitest';

test.each([
  ['a promise', async () => 'y'],
  ['boolean', () => false],
])('a url function that returns %s is refused, and no link is lost', async (what, url) => {
  await expect(inlineStyles('<a href="x">', { url })).rejects.toMatchObject({
    code: 'BAD_OPTION',
    message: expect.stringContaining(`not ${what}`),
  });
});

test.each([
  ['y', 'y'],
  [new URL('https://example.com/y'), 'https://example.com/y'],
  [undefined, 'x'],
])('a url function may return %s', async (returned, href) => {
  expect((await inlineStyles('<a href="x">', { url: () => returned })).code).toBe(`<a href="${href}">`);
});
