import { accepts, type OptionRules, type SharedOptions } from '@inlinery/core';

interface OwnOptions {
  /** Embed the files with these extensions, such as `'.svg'`. Default: all images, or none with a `pattern`. */
  extensions?: string[];
  /** Leave `@font-face` alone. Default: true. */
  excludeAtFontFace?: boolean;
  /** Its match in a value is replaced by that match's base64. */
  pattern?: RegExp | string;
  /** Written before the base64 of a `pattern` match. */
  prepend?: string;
}

export interface Base64Options extends SharedOptions, OwnOptions {}

const { anyOf, boolean, listOf, regExp, string } = accepts;

export const ownOptionRules: OptionRules<OwnOptions> = {
  extensions: listOf(string),
  excludeAtFontFace: boolean,
  pattern: anyOf(regExp, string),
  prepend: string,
};
