import { expect, test } from 'vitest';
import { describeInBrowser } from '../support/browser.js';
import { red, siteWith } from './site.js';

const files = { 'site/pages/a.html': '<!doctype html><p>Hello<img src="/logo.png">', 'site/logo.png': red };

describeInBrowser('in a browser', () => {
  test('assets --report verifies and writes the page, and verify agrees', async () => {
    const site = siteWith(files);
    const made = await site.run('assets site/pages/a.html --root site -o b.html --report report.html');
    expect(made.stderr).toContain('b.html matches a.html');
    expect(made.status).toBe(0);
    expect(site.read('report.html')).toContain('logo.png');
    expect(await site.run('verify site/pages/a.html b.html --root site -q')).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  test('verify lists the differences and exits 1', async () => {
    const site = siteWith({ ...files, 'b.html': files['site/pages/a.html'] });
    const { status, stderr } = await site.run('verify site/pages/a.html b.html --root site --report r.html');
    expect(status).toBe(1);
    expect(stderr).toMatch(/Requests that the result still makes:\s+\/logo\.png/);
    expect(site.read('r.html')).toContain('The result differs');
  });

  test('verify --styles names the element and the property', async () => {
    const site = siteWith({ 'a.html': '<style>p{opacity:.5}</style><p>a' });
    const { status, stdout } = await site.run('verify a.html - --styles --json', {
      input: '<p style="opacity:.25">a',
    });
    expect(status).toBe(1);
    expect(JSON.parse(stdout).differences).toMatchObject([
      { property: 'opacity', original: '0.5', result: '0.25' },
    ]);
  });

  test('a result that differs is written to an output, but never over its original', async () => {
    const page = '<img src="a.png"><script>fetch("data" + ".json")</script>';
    const site = siteWith({ 'a.html': page, 'a.png': red, 'data.json': '{}' });
    expect((await site.run('assets a.html --verify -o b.txt')).status).toBe(1);
    const { status, stderr } = await site.run('assets a.html --verify --in-place --remove-inlined');
    expect(status).toBe(1);
    expect(stderr).toContain('/data.json');
    expect(site.read('a.html')).toBe(page);
    expect(site.list()).toEqual(['a.html', 'a.png', 'b.txt', 'data.json']);
  });
});

test('a browser that is not there is a clear failure', async () => {
  const { status, stderr } = await siteWith({ 'a.html': '<p>' }).run('verify a.html a.html --browser ./none');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: .*none.*\n$/);
});
