import type { Candidate } from './cascade/match.js';
import { Outcome } from './cascade/outcome.js';
import { Matcher } from './cascade/rule-index.js';
import { usualValueOf } from './cascade/slot.js';
import { Style } from './cascade/style.js';
import type { VariableScope } from './cascade/variables.js';
import type { Element } from './document/element.js';
import type { Job } from './job.js';
import { matchesAny } from './selectors/match.js';
import { type Compound, countsOf } from './selectors/selector.js';
import { type LoadedSheet, sheetsOf } from './sheets/host.js';

interface Place {
  /** Missing for a document without `from`, and for `extraCss`. */
  file?: string;
  line?: number;
  column?: number;
}

export interface ExplainedDeclaration extends Place {
  property: string;
  value: string;
  /** The value with its variables filled in, where it has any. */
  resolved?: string;
  important: boolean;
  /** Missing for the element's own `style`. */
  selector?: string;
  specificity?: [ids: number, classes: number, types: number];
  /** The at-rules around it, such as `@media (max-width: 600px)`. */
  conditions: string[];
  /** `won` is in the attribute and in force, `kept` stays in a sheet and wins when it applies, `lost` is overridden. */
  status: 'won' | 'kept' | 'lost';
}

export interface Explanation extends Place {
  /** Such as `td#total.price`. */
  element: string;
  /** By property, and then the strongest first. */
  declarations: ExplainedDeclaration[];
}

/** For each element that a selector finds, what became of every declaration that applies to it. */
export function explain(job: Job, subjects: Compound[]): Explanation[] {
  const { document, cascade, settings } = job;
  const sheets = sheetsOf(job.hosts);
  const matcher = new Matcher(cascade.index);
  const scopes: VariableScope[] = [];
  const explanations: Explanation[] = [];
  for (const element of document.elements) {
    const style = new Style(matcher.match(element).digest, element.ownStyle, settings);
    const outer = element.parent ? scopes[element.parent.index] : cascade.rootScope;
    scopes.push(style.variables ? outer.extend(style.variables, settings.limits) : outer);
    if (element.isUnseen || !matchesAny(subjects, element)) continue;
    const outcome = new Outcome(style, scopes.at(-1)!, settings, element.isBare);
    const place = placeIn(job, document.comments.offsetOf(element, job.text));
    const declarations = style.candidates
      .toReversed()
      .map((candidate) => ({ ...describe(candidate, outcome), ...(placeOf(candidate, sheets) ?? place) }))
      .sort((a, b) => (a.property < b.property ? -1 : a.property > b.property ? 1 : 0));
    explanations.push({ element: labelOf(element), ...place, declarations });
  }
  return explanations;
}

function describe({ declaration, entry }: Candidate, { slots }: Outcome): ExplainedDeclaration {
  const { property, value, important } = declaration;
  const slot = slots.findLast(
    (one) => one.declaration === declaration && one.entry === entry && !one.isHidden,
  );
  const strongest = slots.findLast((one) => one.isInline && one.declaration.property.name === property.name);
  const resolved = slot && usualValueOf(slot);
  return {
    property: property.name,
    value,
    ...(resolved !== undefined && resolved !== value && { resolved }),
    important,
    ...(entry && { selector: entry.selector.text, specificity: countsOf(entry.selector.specificity) }),
    conditions: [...(entry?.surroundings.conditions ?? [])],
    status: slot && slot === strongest ? 'won' : slot && !slot.isInline ? 'kept' : 'lost',
  };
}

function placeOf({ declaration, entry }: Candidate, sheets: LoadedSheet[]): Place | undefined {
  if (!entry) return undefined;
  const loaded = sheets[entry.sheetIndex];
  return loaded.offset === undefined ? {} : placeIn(loaded, loaded.offset + declaration.start);
}

function placeIn({ source }: Pick<Job, 'source'>, offset: number | undefined): Place {
  const { file, line, column } = source.error('INEXACT', '', { offset });
  return { file, line, column };
}

function labelOf(element: Element): string {
  const id = element.attribute('id');
  const classes = element.attribute('class')?.split(/\s+/).filter(Boolean) ?? [];
  return [element.name + (id ? `#${id}` : ''), ...classes].join('.');
}
