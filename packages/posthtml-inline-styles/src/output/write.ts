import { attributeKey } from '@inlinery/html';
import type { Outcome } from '../cascade/outcome.js';
import type { Styling } from '../cascade/styling.js';
import { writeImpliedElements } from '../document/implied-elements.js';
import type { Job } from '../job.js';
import type { Compound } from '../selectors/selector.js';
import { writeCopies } from './copies.js';
import { addDerivedAttributes, addTableAttributes } from './derived-attributes.js';
import { KeptCss } from './kept-css.js';
import { PseudoElements } from './pseudo-elements.js';
import { SheetElements } from './sheet-elements.js';
import { styleAttributeOf } from './style-attribute.js';
import { removeUnusedNames } from './unused-names.js';
import { rewriteUrls } from './urls.js';

/** Changes the tree, and returns the CSS that is left in it. Without a styling, nothing is inlined. */
export function write(
  job: Job,
  styling: Styling | undefined,
  extraCssTarget: Compound[] | undefined,
): string[] {
  const { document, source, settings, hosts, cascade } = job;
  const implied = document.optional.filter(({ node }) => !node);
  const boxes = styling?.generated.size ? new PseudoElements(document, styling, source, settings) : undefined;
  const sheets = new SheetElements(document, source, settings);
  if (styling) writeAttributes(job, styling);
  sheets.rewrite(hosts, cascade, new KeptCss(cascade, styling).all());
  if (styling) sheets.add(writeCopies(document, cascade, styling));
  if (settings.removeHtmlSelectors) removeUnusedNames(document, sheets.texts, settings);
  rewriteUrls([...document.comments.trees], settings);
  document.comments.write();

  const tagged = implied.filter(({ node }) => node);
  for (const { name, siblings, slot, node } of tagged) if (name === 'p') siblings![slot] = node!;

  // From here on nodes move, so their indexes no longer hold.
  sheets.insertAdditions(hosts, extraCssTarget);
  writeImpliedElements(document, tagged);
  boxes?.insert();
  rewriteUrls([document.tree], settings);
  return sheets.texts;
}

function writeAttributes({ document, source, settings, cascade }: Job, styling: Styling): void {
  let length = 0;
  let alternatives: Outcome[] = [];
  for (const { element, outcome, place } of styling.styled) {
    if (element.isBare) continue;
    const text = styleAttributeOf(outcome, styling, settings);
    if (text !== (place ? place.value : element.ownStyle)) {
      source.checkLength((length += text.length));
      const node = (element.node ??= { tag: element.name });
      if (node.attrs) node.attrs[place?.key ?? attributeKey(node, 'style') ?? 'style'] = text;
      else node.attrs = { style: text };
    }
    if (place && place !== element.stylePlaces!.at(-1)) {
      alternatives.push(outcome);
      continue;
    }
    if (element.node && text !== '' && outcome.style.digest.inlined.length > 0) {
      addDerivedAttributes(element, outcome, settings, cascade.testedAttributes, alternatives);
    }
    if (place) alternatives = [];
  }
  if (!settings.applyTableAttributes) return;
  const outcomes = new Map(styling.styled.map(({ element, outcome }) => [element, outcome]));
  for (const element of document.elements) {
    if (element.name === 'table' && !element.isBare) addTableAttributes(element.node!, outcomes.get(element));
  }
}
