import { createHash } from 'node:crypto';
import path from 'node:path';
import { inlineAssets } from 'inlinery';
import { expect, test } from 'vitest';
import { compare, describeInBrowser, expectSame } from '../support/browser.js';
import { makeSite, png } from '../support/site.js';
import { judge, log, page } from './judge.js';

const svg = (content, rest = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${rest}>${content}</svg>`;

function wav() {
  const header = Buffer.from(
    '524946462c03000057415645666d74201000000001000100401f0000401f0000010008006461746120030000',
    'hex',
  );
  return Buffer.concat([header, Buffer.alloc(800, 128)]);
}

describeInBrowser('elements', () => {
  test('media, their sources and tracks', () =>
    judge(
      {
        'index.html': page(
          '',
          `<audio src="a.wav" onloadedmetadata='document.title += this.duration'></audio><video><source src="a.wav#t=0.05"><track default src="a.vtt" onload='${log('this.track.cues[0].text')}'></video>`,
        ),
        'a.wav': wav(),
        'a.vtt': 'WEBVTT\n\n00:00.000 --> 00:01.000\ngrüße',
      },
      { shows: 'grüße' },
    ));

  test('SVG documents, with references of their own', () =>
    judge({
      'index.html': page(
        '',
        '<object data="art/a.svg" width=60 height=60></object><embed src="art/a.svg" width=60 height=60><iframe src="art/a.svg"></iframe><object data="art/i.png"></object>',
      ),
      'art/a.svg': `<?xml version="1.0"?><?xml-stylesheet href="a.css"?>${svg('<style><![CDATA[@import "b.css";]]></style><image xlink:href="i.png" width="20" height="20"/><rect x="20" width="20" height="20"/><use href="s.svg#c"/><script href="a.js"/>')}`,
      'art/a.css': 'svg > rect{fill:green}',
      'art/b.css': 'rect{stroke:blue} /* <&> */',
      'art/a.js': 'if (1 < 2 && 2 > 1) document.documentElement.style.background = "yellow"',
      'art/s.svg': svg('<circle id="c" cx="30" cy="40" r="8"/>'),
      'art/i.png': png(),
    }));

  // No two URLs are the same, or the original's own choice would depend on what has loaded first.
  test('a srcset shows the candidate that the screen calls for', () =>
    judge({
      'index.html': page(
        '',
        `<img src="a.png?1" srcset="b.png?2 2x,c.png?3 3x" style="margin:3px"><img srcset="c.png?4 2x, b.png?5">
        <img sizes="(max-width: 600px) 10px, (min-width: 601px) 32px, 100vw" srcset="a.png?6 16w, b.png?7 32w, c.png?8 64w">
        <picture><source type="image/unheard" srcset="a.png?9, b.png?10 2x"><source media="(max-width: 600px)" srcset="a.png?11, c.png?12 2x">
        <source media="screen and (min-width: 700px)" srcset="b.png?13 1.5x, c.png?14 2x"><img src="a.png?15" srcset="c.png?16 2x"></picture>
        <picture><source media="(min-width: 700px)" srcset="b.png?17"><img src="a.png?18" srcset="c.png?19 2x"></picture>`,
      ),
      'a.png': png([200, 0, 0], 16),
      'b.png': png([0, 200, 0], 32),
      'c.png': png([0, 0, 200], 64),
    }));

  test('filter images and masks', () =>
    judge({
      'index.html': page(
        '<style>div{width:40px;height:40px;background:teal;mask:url(m.svg)}</style>',
        `<div></div>${svg('<filter id="f"><feImage href="i.png"/></filter><rect width="40" height="40" filter="url(#f)"/>')}`,
      ),
      'm.svg': svg('<circle cx="20" cy="20" r="9"/>', 'width="40" height="40"'),
      'i.png': png(),
    }));

  test('sprites whose ids and classes collide with each other and the page', async () => {
    const sprite = (color, shape) =>
      svg(
        `<style>.a{stroke:${color}} circle{stroke-width:4px}</style><defs><linearGradient id="g"><stop stop-color="${color}"/></linearGradient></defs><g id="part">${shape}</g><symbol id="icon" viewBox="0 0 20 20"><use xlink:href="#part"/></symbol><symbol id="unused"/>`,
      );
    const { code } = await judge({
      'index.html': page(
        '<style>svg{border:1px solid;width:40px;height:40px}</style>',
        `<p id="icon">text</p><svg><circle class="a" id="g" r="9"/></svg><svg hidden style="display:none"><use href="one/s.svg#icon"/></svg><svg><use href="one/s.svg#icon"/></svg><svg><use href="two/s.svg#icon"/><use href="two/s.svg#part"/></svg>`,
      ),
      'one/s.svg': sprite('red', '<circle class="a" cx="10" cy="10" r="6" fill="url(#g)"/>'),
      'two/s.svg': sprite(
        'blue',
        '<rect width="9" height="9" fill="url(#g)"/><image href="i.png" x="10" width="9" height="9"/>',
      ),
      'two/i.png': png(),
    });
    expect(code).not.toContain('unused');
  });

  test('a sprite leaves the last child of the body the last', () =>
    judge({
      'index.html': page(
        '<style>p:last-child{color:green}</style>',
        '<svg style="display:none"></svg><svg><use href="s.svg#a"/></svg><p>last</p>',
      ),
      's.svg': svg('<symbol id="a"><circle r="9"/></symbol>'),
    }));

  test("a frame of a folder shows that folder's index", () =>
    judge({
      'index.html': page('', '<iframe src="part/"></iframe>'),
      'part/index.html': page('', '<img src="../../i.png">'),
      'i.png': png(),
    }));

  test('frames in frames, which reach their parents', () =>
    judge(
      {
        'index.html': page(
          '',
          '<iframe width=400 height=300 src="a/one.html"></iframe><iframe srcdoc="<img src=&quot;a/i.png&quot;>"></iframe>',
        ),
        'a/one.html': page(
          '<base href="b/">',
          '<iframe src="two.html"></iframe><a href="next.html">é &amp;amp;</a><script>parent.document.title = document.links[0].pathname</script>',
        ),
        'a/b/two.html': page('<script type="module" src="m.js"></script>', '<img src="../i.png">'),
        'a/b/m.js': `import n from './n.js'; ${log('n')}`,
        'a/b/n.js': 'export default "</script>\\""',
        'a/i.png': png(),
      },
      { shows: '/a/b/next.html' },
    ));

  test('a frame keeps its quirks mode, encoding and fragment', () =>
    judge({
      'index.html': page('', '<iframe src="old.html"></iframe><iframe src="new.html#x"></iframe>'),
      'old.html': Buffer.from(
        '<meta charset="windows-1252"><body style="font-size:40px"><table><td>caf\xe9<img src="i.png"></table>',
        'latin1',
      ),
      'new.html': page('<style>:target{color:green}</style>', '<p id="x">text'),
      'i.png': png(),
    }));

  test('a frameset', () =>
    judge({
      'index.html': '<frameset cols="50%,*"><frame src="a.html"><frame src="a.html"></frameset>',
      'a.html': page('', '<img src="i.png">'),
      'i.png': png(),
    }));

  test('a script above the <base> is not under it', () =>
    judge(
      {
        'index.html': page('<script src="a.js"></script><base href="/b/"><script src="a.js"></script>'),
        'a.js': 'document.title += "top,"',
        'b/a.js': 'document.title += "based"',
      },
      { shows: 'top,based' },
    ));

  test('integrity holds, and preloads go', async () => {
    const script = log('"checked"');
    const integrity = `sha256-wrong sha384-${createHash('sha384').update(script).digest('base64')}`;
    const { code } = await judge(
      {
        'index.html': page(
          '<link rel="preload" as="image" imagesrcset="i.png 1x"><link rel="prefetch" href="a.js"><link rel="apple-touch-icon" href="i.png"><link rel="manifest" href="m/app.json">',
          `<img src="i.png"><script src="a.js" integrity="${integrity}" crossorigin></script>`,
        ),
        'm/app.json': '{"icons":[{"src":"../i.png"}]}',
        'a.js': script,
        'i.png': png(),
      },
      { shows: 'checked' },
    );
    expect(code).not.toMatch(/integrity|preload|prefetch|i\.png/);
  });

  test('what a Content-Security-Policy warning asks for is enough', async () => {
    const head = (policy) =>
      `<meta http-equiv="Content-Security-Policy" content="${policy}"><link rel="stylesheet" href="a.css"><script type="module" src="a.js"></script>`;
    const files = {
      'a.css': 'body{\r\ncolor:green}',
      'a.js': `import './b.js'`,
      'b.js': log('"ran"'),
      'i.png': png(),
    };
    const from = path.join(
      makeSite({ ...files, 'index.html': page(head("default-src 'self'"), '<img src="i.png">') }),
      'index.html',
    );
    const inline = (policy) => inlineAssets(page(head(policy), '<img src="i.png">'), { from });

    const blocked = await inline("default-src 'self'");
    expect((await compare(from, { content: blocked.code })).same).toBe(false);
    const [{ sources }] = blocked.warnings;
    const allowed = await inline(
      Object.entries(sources).reduce(
        (policy, [name, list]) => `${policy}; ${name} ${list.join(' ')}`,
        "default-src 'self'",
      ),
    );
    expect(allowed.warnings).toEqual([]);
    await expectSame(from, { content: allowed.code });
  });
});
