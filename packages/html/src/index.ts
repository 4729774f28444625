/**
 * A lossless HTML parser and renderer for PostHTML trees.
 * @example
 * const tree = parser('<P class=a>One');
 * walk(tree, (item) => void (typeof item === 'object' && setAttribute(item, 'class', 'b')));
 * render(tree); // '<P class=b>One'
 * @module
 */
export {
  attributeKey,
  decodeAttribute,
  escapeAttribute,
  escapeText,
  getAttribute,
  removeAttribute,
  repeatedKey,
  setAttribute,
} from './attributes.js';
export type { BrowserNode } from './browser-node.js';
// @defer
export { browserTree } from './browser-tree.js';
export { type CodeBlockDelimiters, CodeBlocks } from './code-blocks.js';
export { conditionalComment } from './conditional-comment.js';
export { isStandardsDoctype } from './doctype.js';
export { type Content, contentOffsetOf, isLeftOpen, type Node, offsetOf, tagName } from './node.js';
export { parser, type ParserOptions } from './parser.js';
export { render } from './render.js';
export { type Statement, statementOf } from './statements.js';
export { walk } from './walk.js';
