import { applyEdits, each, type Edit, shifted, type Task } from '@inlinery/core';
import { getAttribute } from '@inlinery/html';
import { type Element, offsetIn } from '../page/elements.js';
import { writeAttribute } from '../page/write.js';
import { has, type TextRow } from './row.js';

interface Candidate {
  url: string;
  /** Such as `2x` or `400w`. */
  descriptor: string;
  start: number;
  end: number;
}

export const srcset: TextRow = {
  tags: ['img', 'source'],
  applies: (node) => has(node, 'srcset'),
  *rewrite(element) {
    const value = getAttribute(element.node, 'srcset') ?? '';
    const offset = offsetIn(element, 'srcset');
    if (isTemplateSrcset(value)) {
      element.source.skip({ url: value, kind: 'image', offset }, 'a template expression');
      return;
    }
    const inlined = applyEdits(
      value,
      yield* each(srcsetUrls(value), (candidate) => inlineCandidate(candidate, element, offset)),
    );
    if (inlined === value) return;
    writeAttribute(element, 'srcset', inlined);
    element.page.srcsets.add(element.node);
  },
};

function* inlineCandidate({ url, start, end }: Candidate, { source }: Element, offset?: number): Task<Edit> {
  const resolution = yield* source.load({
    url,
    kind: 'image',
    offset: shifted(offset, start),
  });
  return { start, end, text: resolution?.dataUri() ?? source.rebase(url) };
}

/** Template code has spaces and commas of its own, so the candidates cannot be told apart. */
export function isTemplateSrcset(value: string): boolean {
  return /\{[{%]|<[%?]/.test(value);
}

/** A URL may hold commas, and ends only at a space: https://html.spec.whatwg.org/#parse-a-srcset-attribute */
export function srcsetUrls(value: string): Candidate[] {
  const candidates: Candidate[] = [];
  const word = /[^ \t\n\f\r,][^ \t\n\f\r]*/g;
  const descriptors = /(?:[^,(]+|\([^)]*\)?)*/y;
  for (let match = word.exec(value); match; match = word.exec(value)) {
    let end = word.lastIndex;
    while (value[end - 1] === ',') end--;
    descriptors.lastIndex = end;
    const descriptor = descriptors.exec(value)?.[0].trim() ?? '';
    candidates.push({ url: value.slice(match.index, end), descriptor, start: match.index, end });
    word.lastIndex = descriptors.lastIndex;
  }
  return candidates;
}
