import type { Task } from '@inlinery/core';
import type { Content } from '@inlinery/html';
import type { DocumentStyles } from '../cascade/document-styles.js';
import { writeImpliedElements } from '../document/implied-elements.js';
import type { Email } from '../email.js';
import type { PreservedStylesheet } from '../rewriter.js';
import type { Compound } from '../selectors/selector.js';
import { AttributeWriter } from './attributes.js';
// @defer
import { writeCopies } from './copies.js';
import { PreservedCss } from './preserved-css.js';
// @defer
import { pseudoElementsOf } from './pseudo-elements.js';
import { StyleElements } from './style-elements.js';
// @defer
import { removeUnusedNames } from './unused-names.js';

/** Changes the tree, and returns the CSS that is left in it. Without `styles`, nothing is inlined. */
export function* write(
  email: Email,
  styles: DocumentStyles | undefined,
  extraCssTarget: Compound[] | undefined,
): Task<string[]> {
  const { document, source, settings, stylesheets, cascade, rewriters } = email;
  const implied = document.optional.filter(({ node }) => !node);
  const boxes = styles?.generated.size ? pseudoElementsOf(email, styles) : undefined;
  const preserved = preservedStylesheets(email, styles);
  for (const rewriter of rewriters) rewriter.readStylesheets?.(preserved, email);
  const attributes = styles && new AttributeWriter(email, styles);
  attributes?.write();

  for (const rewriter of rewriters) rewriter.rewriteStylesheets?.(preserved, email);
  const styleElements = new StyleElements(document, source, settings);
  styleElements.rewrite(
    stylesheets,
    cascade,
    preserved.map(({ css }) => css),
  );
  for (const { css } of preserved.slice(stylesheets.length)) styleElements.add(css);
  if (settings.removeHtmlSelectors) removeUnusedNames(document, styleElements.texts, settings);
  yield* rewriteTrees(document.comments.trees, email);
  document.comments.write();

  const tagged = implied.filter(({ node }) => node);
  for (const { siblings, childIndex, node } of tagged) if (siblings) siblings[childIndex] = node!;

  // From here on nodes move, so their indexes no longer hold.
  styleElements.insertAdditions(stylesheets, extraCssTarget);
  writeImpliedElements(document, tagged);
  boxes?.insert(attributes!);
  yield* rewriteTrees([document.tree], email);
  return styleElements.texts;
}

function* rewriteTrees(trees: Iterable<Content>, email: Email): Task<void> {
  for (const tree of trees) {
    for (const rewriter of email.rewriters) {
      const task = rewriter.rewriteTree?.(tree, email);
      if (task) yield* task;
    }
  }
}

/** One for each stylesheet of the document, and then the important copies, if there are any. */
function preservedStylesheets(
  { document, stylesheets, cascade, settings }: Email,
  styles: DocumentStyles | undefined,
): PreservedStylesheet[] {
  const preserved = new PreservedCss(cascade, styles, settings).all().map((css, index) => {
    const { element, role } = stylesheets[index];
    return { css, owner: element, isUntouched: role.keeps === 'untouched' };
  });
  const copies = styles?.set.importance.copies.size && writeCopies(document, cascade, styles, settings);
  return copies ? [...preserved, { css: copies, owner: undefined, isUntouched: false }] : preserved;
}
