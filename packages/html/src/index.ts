export {
  attributeKey,
  decodeAttribute,
  escapeAttribute,
  getAttribute,
  removeAttribute,
  repeatedKey,
  setAttribute,
} from './attributes.js';
export { type CodeBlockDelimiters, CodeBlocks, type CodeScanner } from './code-blocks.js';
export { conditionalComment } from './conditional-comment.js';
export { isStandardsDoctype } from './doctype.js';
export { type Content, contentOffsetOf, type Node, offsetOf, tagName } from './node.js';
export { parser, type ParserOptions } from './parser.js';
export { render, type RenderOptions } from './render.js';
export { type Statement, statementOf } from './statements.js';
export { type Visitor, walk } from './walk.js';
