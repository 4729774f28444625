import { createRequire } from 'node:module';

let entities: typeof import('entities/decode') | undefined;

/** Loads the entity table when first needed: it measured 8 ms of start-up. Bundlers import it directly. */
export function decodeHTMLAttribute(raw: string): string {
  entities ??= createRequire(import.meta.url)('entities/decode') as typeof import('entities/decode');
  return entities.decodeHTMLAttribute(raw);
}
