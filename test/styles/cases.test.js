import { existsSync, readdirSync, readFileSync } from 'node:fs';
import inlineStylesPlugin from '@inlinery/posthtml-inline-styles';
import { inlineStylesSync } from 'inlinery';
import posthtml from 'posthtml';
import { expect } from 'vitest';
import { describeInBrowser, expectSameStyles, testInBrowser } from '../support/browser.js';

const fixtures = new URL('../fixtures/styles/', import.meta.url);
const mails = new URL('../../../shared/corpora/mails/', import.meta.url);

function pagesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.html'));
  return names.map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]);
}

async function expectExact(html) {
  const { code, warnings } = inlineStylesSync(html);
  await expectSameStyles(html, code);
  expect(warnings.filter((warning) => warning.code !== 'SYNTAX')).toEqual([]);
  expect(inlineStylesSync(code).code).toBe(code);
  return code;
}

describeInBrowser('small mails', () => {
  testInBrowser.each(pagesIn(fixtures))('%s', async (_, html) => {
    const code = await expectExact(html);
    const viaPlugin = (await posthtml([inlineStylesPlugin()]).process(html)).html;
    if (viaPlugin !== code) await expectSameStyles(html, viaPlugin);
  });
});

const hasMails = existsSync(mails);
if (!hasMails) console.warn('The real mails are not tested: ../shared/corpora/mails is absent.');

describeInBrowser('real mails', () => {
  testInBrowser.skipIf(!hasMails).each(hasMails ? pagesIn(mails) : [['none', '']])('%s', (_, html) =>
    expectExact(html),
  );
});
