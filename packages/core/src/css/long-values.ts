import type { Task } from '../tasks/task.js';
import type { Edit } from '../text/edits.js';
import { type Declaration, splitAtCommas, valueTokens } from './declarations.js';
import { type CssToken, findDelimiter } from './tokens.js';

/** Gives the value of a custom property that is the same everywhere and at all times. */
export type ConstantReader = (name: string) => Task<string | undefined>;

/**
 * For a declaration whose data URIs make it longer than `LONGEST_VARIABLE_VALUE`: the edits that keep them apart from its variables.
 * Nothing, if there is no such way. `urls` are the edits that write the data URIs.
 */
export function* withoutVariables(
  css: string,
  declaration: Declaration,
  urls: Edit[],
  constantOf: ConstantReader | undefined,
): Task<Edit[] | undefined> {
  if (declaration.property.startsWith('--')) return undefined;
  const tokens = valueTokens(css, declaration);
  const variables = tokens.filter(isVariable);
  if (variables.length === 0) return urls;
  const split = asLonghand(css, declaration, tokens, urls[0]);
  if (split) return split;

  const edits = [...urls];
  for (const variable of variables) {
    const text = yield* constantOf?.(tokens[tokens.indexOf(variable) + 1]?.text ?? '') ?? [];
    if (text === undefined) return undefined;
    edits.push({ start: variable.start, end: findDelimiter(css, variable.end, ')').index + 1, text });
  }
  return edits;
}

function isVariable({ text }: CssToken): boolean {
  return text.length === 4 && /^(?:var|env)\(/i.test(text);
}

/** In `background: var(--a) url(b.png)` the variable cannot be an image, so the image can be declared by itself. */
function asLonghand(
  css: string,
  { property, end }: Declaration,
  tokens: CssToken[],
  uri: Edit,
): Edit[] | undefined {
  const image = tokens.find(({ type }) => type === 'url');
  const isOneLayer =
    splitAtCommas(tokens).length === 1 &&
    !tokens.some(({ text }) => /image-set|fade/i.test(text.slice(0, 24)) && text.endsWith('('));
  if (!image || !isOneLayer || !/^(?:background|(?:-webkit-)?mask)$/.test(property)) return undefined;
  const url = css.slice(image.start, uri.start) + uri.text + css.slice(uri.end, image.end);
  const priority = tokens.some(({ text }) => text === '!') ? '!important' : '';
  return [
    { start: image.start, end: image.end, text: 'none' },
    { start: end, end, text: `;${property}-image:${url}${priority}` },
  ];
}
