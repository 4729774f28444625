import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { png } from '../support/site.js';

const font = createRequire(import.meta.url).resolve(
  '@fontsource/pacifico/files/pacifico-latin-400-normal.woff2',
);

/** One app for every bundler: CSS, a font, images, an SVG icon, a public file, and a lazy chunk with its own. */
export const app = {
  'public/badge.png': png([200, 200, 0]),
  'src/font.woff2': readFileSync(font),
  'src/tile.png': png([0, 120, 0]),
  'src/photo.png': png([200, 0, 0], 48),
  'src/late.png': png([0, 0, 200], 24),
  'src/late-tile.png': png([0, 200, 200]),
  'src/icon.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><circle cx="9" cy="9" r="9"/></svg>',
  'src/main.css': `@font-face { font-family: Script; src: url(./font.woff2) }
    h1 { font-family: Script; background: url(./tile.png) }`,
  'src/lazy.css': 'button { width: 123px; background: url(./late-tile.png) }',
  'src/show.js': `export const say = (text) => document.body.append(text, document.createElement('br'));
    export const show = (src) => document.body.append(Object.assign(new Image(), { src }));
    say('shared module ran');`,
  'src/main.js': `import './main.css';
    import icon from './icon.svg';
    import photo from './photo.png';
    import { say, show } from './show.js';
    show(icon);
    show(photo);
    say('é </script> <!--');
    document.querySelector('button').onclick = () => import('./lazy.js').then(({ report }) => report());`,
  'src/lazy.js': `import './lazy.css';
    import late from './late.png';
    import { say, show } from './show.js';
    show(late);
    export const report = () => say('lazy width ' + document.querySelector('button').offsetWidth);`,
  'src/about.js': `import './main.css';
    import { say } from './show.js';
    say('about');`,
};

export function page(head, badge) {
  return `<!doctype html><html><head><meta charset="utf-8"><title>App</title>${head}</head>
    <body><h1>Heading</h1><button>More</button><img src="${badge}"></body></html>`;
}

export const clickForMore = () => document.querySelector('button').click();
