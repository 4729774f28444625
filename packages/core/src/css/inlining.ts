// What loads and rewrites a stylesheet's files. It is one module so that it loads as one, which an email seldom needs.
export { inlineCss, inlineSheet, rebaseCss } from './inline-css.js';
export { compileLess } from './less.js';
export { readSheet } from './read-sheet.js';
export { findUrls } from './urls.js';
