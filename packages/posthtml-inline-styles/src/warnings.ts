import { shifted, type Source } from '@inlinery/core';
import type { Cascade } from './cascade/cascade.js';
import type { Outcome } from './cascade/outcome.js';
import type { Slot } from './cascade/slot.js';
import type { Styling } from './cascade/styling.js';
import { excerpt, type Problem } from './css/declarations.js';
import { overlaps, type Property, propertyNamed } from './css/properties.js';
import type { Rule } from './css/sheet.js';
import { type Host, type LoadedSheet, sheetsOf } from './sheets/host.js';

const GMAIL_CLIPS_AT = 102_400;
const GMAIL_READS_OF_STYLE = 16_384;
const NEAR = 0.9;

/** Reports the CSS that was skipped: broken rules anywhere, and broken declarations in the rules that were inlined. */
export function warnOfBrokenCss(hosts: Host[], { inlined }: Styling): void {
  const warn = (loaded: LoadedSheet, problems: Problem[]): void => {
    for (const { reason, offset } of problems) {
      loaded.source.warn('SYNTAX', reason, { offset: shifted(loaded.offset, offset) });
    }
  };
  for (const loaded of sheetsOf(hosts.filter(({ role }) => role.inlines))) {
    warn(loaded, loaded.sheet.problems);
  }
  const seen = new Set<Rule>();
  let sheets: LoadedSheet[] | undefined;
  for (const { rule, sheetIndex } of inlined) {
    if (!rule.block?.problems.length || seen.has(rule)) continue;
    seen.add(rule);
    warn((sheets ??= sheetsOf(hosts))[sheetIndex], rule.block.problems);
  }
}

export function warnOfInexactResults(
  hosts: Host[],
  cascade: Cascade,
  { importance, styled }: Styling,
  source: Source,
): void {
  if (!cascade.hasFixedLayerOrder) {
    source.warn('INEXACT', 'The order of layers depends on a condition, which attributes cannot follow', {
      hint: 'Declare all layers first, in one @layer statement',
    });
  }
  const warned = new Set<object>();
  let sheets: LoadedSheet[] | undefined;
  const warn = ({ declaration, entry }: Slot, element: string, consequence: string, hint: string): void => {
    if (warned.has(declaration)) return;
    warned.add(declaration);
    const loaded = entry && (sheets ??= sheetsOf(hosts))[entry.sheetIndex];
    const subject =
      excerpt(`${declaration.property.name}: ${declaration.value}`) +
      (entry ? ` of ${excerpt(entry.selector.text)}` : '');
    (loaded?.source ?? source).warn('INEXACT', `On <${element}>, ${subject} ${consequence}`, {
      offset: shifted(loaded?.offset, declaration.start),
      hint,
    });
  };

  const mayBreakAnimation =
    cascade.keyframes.length > 0 && importance.promoted.size + importance.copies.size > 0;
  if (importance.inexact.size === 0 && !mayBreakAnimation) return;
  const seen = new Set<Outcome>();
  for (const { element, outcome } of styled) {
    if (seen.has(outcome)) continue;
    seen.add(outcome);
    for (const slot of outcome.slots) {
      const { important, property } = slot.declaration;
      if (importance.inexact.has(slot)) {
        warn(
          slot,
          element.name,
          'cannot be made to win as it did',
          'Remove the !important of the declaration that it has to beat',
        );
      } else if (
        outcome.isAnimated &&
        !important &&
        (importance.isChanged(slot) || importance.copies.get(outcome)?.includes(slot))
      ) {
        if (!animatedProperties(outcome, cascade).some((animated) => overlaps(animated, property))) continue;
        warn(
          slot,
          element.name,
          'had to become important, and so outranks an animation',
          'Animate another element',
        );
      }
    }
  }
}

/** The properties in the keyframes that an element's declarations name. */
function animatedProperties({ slots }: Outcome, { keyframes }: Cascade): Property[] {
  const animations = slots.filter(({ declaration }) => declaration.property.name.includes('animation'));
  const words = new Set(animations.flatMap(({ value }) => value.split(/[\s,'()]+/)));
  return keyframes
    .filter((text) => words.has(/\s["']?([^\s{"']*)/.exec(text)?.[1] ?? ''))
    .flatMap((text) => Array.from(text.matchAll(/[{;\s]([\w-]+)\s*:/g), ([, name]) => propertyNamed(name)));
}

/** Gmail clips a long message, and ignores the `<style>` elements past a size. */
export function warnOfSize(html: string, keptCss: string[], source: Source): void {
  const checks: [subject: string, texts: string[], limit: number, what: string][] = [
    ['The message', [html], GMAIL_CLIPS_AT, 'the 102 KB at which Gmail clips a message'],
    ['The CSS in <style>', keptCss, GMAIL_READS_OF_STYLE, 'the 16 KB that Gmail reads'],
  ];
  for (const [subject, texts, limit, what] of checks) {
    const length = texts.reduce((sum, text) => sum + text.length, 0);
    // No character takes more than three bytes, and none less than one.
    if (length * 3 < limit * NEAR) continue;
    const bytes = length > limit ? length : new TextEncoder().encode(texts.join('')).length;
    if (bytes < limit * NEAR) continue;
    source.warn(
      'MAIL_SIZE',
      `${subject} is about ${Math.round(bytes / 1024)} KB, ${bytes > limit ? 'past' : 'near'} ${what}`,
      {
        hint: 'The minify and removeHtmlSelectors options make it smaller',
      },
    );
  }
}
