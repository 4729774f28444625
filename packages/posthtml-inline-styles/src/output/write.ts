import type { Source } from '@inlinery/core';
import { attributeKey } from '@inlinery/html';
import type { Cascade } from '../cascade/cascade.js';
import type { Outcome } from '../cascade/outcome.js';
import type { Resolution } from '../cascade/resolution.js';
import type { Document } from '../document/document.js';
import { writeImpliedElements } from '../document/implied-elements.js';
import type { Compound } from '../selectors/selector.js';
import type { Settings } from '../settings.js';
import type { Host } from '../sheets/load.js';
import { writeCopies } from './copies.js';
import { addDerivedAttributes, addTableAttributes } from './derived-attributes.js';
import { KeptCss } from './kept-css.js';
import { PseudoElements } from './pseudo-elements.js';
import { SheetElements } from './sheet-elements.js';
import { styleAttributeOf } from './style-attribute.js';
import { removeUnusedNames } from './unused-names.js';
import { rewriteUrls } from './urls.js';

/** All that is known of one document before it is changed. */
export interface Job {
  document: Document;
  /** What the document was parsed from, if known. */
  text: string | undefined;
  source: Source;
  settings: Settings;
  hosts: Host[];
  cascade: Cascade;
}

/** Changes the tree, and returns the CSS that is left in it. Without a resolution, nothing is inlined. */
export function write(
  job: Job,
  resolution: Resolution | undefined,
  extraCssTarget: Compound[] | undefined,
): string[] {
  const { document, source, settings, hosts, cascade } = job;
  const implied = document.elements.filter(({ node }) => !node);
  const boxes = resolution?.generated.size
    ? new PseudoElements(document, resolution, source, settings)
    : undefined;
  const sheets = new SheetElements(document, source, settings);
  if (resolution) writeAttributes(job, resolution);
  sheets.rewrite(hosts, cascade, new KeptCss(cascade, resolution).all());
  if (resolution) sheets.add(writeCopies(document, cascade, resolution));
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

function writeAttributes({ document, source, settings, cascade }: Job, resolution: Resolution): void {
  let length = 0;
  let alternatives: Outcome[] = [];
  for (const { element, outcome, place } of resolution.styled) {
    if (element.isBare) continue;
    const text = styleAttributeOf(outcome, resolution, settings);
    if (text !== (place ? place.value : element.ownStyle)) {
      source.checkLength((length += text.length));
      const node = (element.node ??= { tag: element.name });
      (node.attrs ??= {})[place?.key ?? attributeKey(node, 'style') ?? 'style'] = text;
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
  const outcomes = new Map(resolution.styled.map(({ element, outcome }) => [element, outcome]));
  for (const element of document.elements) {
    if (element.name === 'table' && !element.isBare) addTableAttributes(element.node!, outcomes.get(element));
  }
}
