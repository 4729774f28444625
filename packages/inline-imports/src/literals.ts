import type { Builder } from './value.js';

/** What JSON leaves as it is, but would end a line for old parsers, or derail a `<script>` element. */
const UNSAFE = /[\u2028\u2029]|<(?=!--|\/?script)/gi;
const UNSAFE_IN_ASCII = /[^\0-\x7f]|<(?=!--|\/?script)/gi;

/** Writes values as source text. `ascii` is for a file whose encoding cannot hold every character. */
export function textBuilder(ascii: boolean): Builder<string> {
  const quote = (text: string): string =>
    JSON.stringify(text).replace(
      ascii ? UNSAFE_IN_ASCII : UNSAFE,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  // As a plain key, __proto__ would set the prototype.
  const key = (name: string): string => (name === '__proto__' ? `[${quote(name)}]` : quote(name));
  return {
    primitive: (value) => (typeof value === 'string' ? quote(value) : spellConstant(value)),
    array: (items) => `[${items.join(', ')}]`,
    object: (entries) =>
      entries.length ? `{ ${entries.map(([name, value]) => `${key(name)}: ${value}`).join(', ')} }` : '{}',
    bytes: (base64) => `Uint8Array.from(atob("${base64}"), (byte) => byte.charCodeAt(0))`,
    moduleOfObject: (object) => `((json) => ({ ...json, default: json }))(${object})`,
    promise: (value) => `Promise.resolve(${value})`,
  };
}

export function spellConstant(value: number | boolean | null): string {
  return Object.is(value, -0) ? '-0' : String(value).replace('Infinity', '1e999');
}
