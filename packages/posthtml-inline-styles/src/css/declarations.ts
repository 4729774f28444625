import { unescapeCss } from '@inlinery/core';
import { type Property, propertyAt, propertyNamed } from './properties.js';
import { charCodeAt, BANG, Scanner, SEMICOLON } from './scanner.js';
import { CONTROL, EXPRESSION, hasCode } from './template-code.js';
import type { Support } from './values.js';
import { hasMalformedVar, type Substitutable } from './var-functions.js';

export interface Declaration extends Substitutable {
  property: Property;
  /** On one line, without comments and `!important`, and with single quotes where they do as well. */
  value: string;
  important: boolean;
  usesVariables: boolean;
  /** Its value has only names and numbers, so nothing in it needs escaping. */
  isWords: boolean;
  /** Its range in the text, without the semicolon. */
  start: number;
  end: number;
  /** Filled in when first asked for. */
  support: Support | undefined;
}

export interface Problem {
  reason: string;
  offset: number;
}

export interface Block {
  declarations: Declaration[];
  problems: Problem[];
  /** It ends inside a string, comment or bracket, which would swallow whatever came after it. */
  isOpen: boolean;
}

/** A text, and the same with its template code masked. */
export interface MaskedText {
  text: string;
  masked: string;
}

const WORD = String.raw`[-\w#%.,+]+`;
const END = String.raw`(?: ?!important)?(?=;|[ \t\n\r]*$)`;
const WORDS = new RegExp(String.raw`[-\w]+: ?${WORD}(?: ${WORD})*${END}`, 'y');

/** It holds nothing that could be taken for `!important` or `var(`, or that keeps its quotes from being changed. */
const STRING = String.raw`'[^!'"()\\\n\r\f]*'|"[^!'"()\\\n\r\f]*"`;
const CHARACTER = String.raw`[-\w#%.,+]|/(?!\*)| (?![ !])`;
const inBrackets = (...others: string[]): string =>
  String.raw`(?<!url)\((?:${[CHARACTER, '[*]', ...others].join('|')}){0,200}\)`;
const FUNCTION = inBrackets(inBrackets(inBrackets()));
const FUNCTIONS = new RegExp(
  String.raw`[-\w]+: ?(?! )(?:${CHARACTER}|${FUNCTION}|${STRING}|(?<=url)\((?:${STRING})\)){1,200}(?<! )${END}`,
  'iy',
);

const IMPORTANT = /^!(?:\s|\/\*[^]*?\*\/)*important(?:\s|\/\*[^]*?\*\/)*$/i;
const NEEDS_A_CLOSER_LOOK = /[!"\n\r\t\f]|\/\*|var\(/i;
const TOKEN = /["']|\\[^]|url\(\s*[^\s"')][^)]*\)|\/\*[^]*?(?:\*\/|$)|[ \t\n\r\f]+|!|var\(/gi;

/** Reads the declarations of a block or a `style` attribute, skipping broken ones as a browser does. */
export function readDeclarations(css: MaskedText, from: number, to: number): Block {
  const scanner = new Scanner(css.masked.slice(from, to));
  const { text } = scanner;
  const block: Block = { declarations: [], problems: [], isOpen: false };
  const mayHoldCode = css.masked !== css.text && hasCode(text);
  for (let start = scanner.skipSpace(0); start < text.length; start = scanner.skipSpace(start + 1)) {
    const plain = mayHoldCode ? undefined : readPlainDeclaration(text, start, from);
    if (plain) {
      block.declarations.push(plain);
      start = plain.end - from;
      continue;
    }

    const stop = scanner.find(start, SEMICOLON);
    if (stop === start) continue;
    const end = scanner.trimEnd(start, stop);
    const nameEnd = scanner.nameEnd(start);
    const colon = scanner.skipSpace(nameEnd);
    if (mayHoldCode && holdsStatement(text.slice(start, colon + 1))) {
      // Template code may span any number of declarations, so from here on the block is one piece.
      const value = css.text.slice(from + start, from + scanner.trimEnd(start, text.length));
      block.declarations.push(declarationOf(propertyNamed(''), value, from + start, to));
      break;
    }

    const isWellFormed = nameEnd > start && charCodeAt.call(text, colon) === 0x3a && !scanner.sawBadToken;
    const valueStart = Math.min(scanner.skipSpace(colon + 1), end);
    const property = propertyNamed(unescapeCss(text.slice(start, nameEnd)));
    const value = css.text.slice(from + valueStart, from + end);
    const declaration = declarationOf(property, value, from + start, from + end);
    if (
      isWellFormed &&
      tidy(declaration, mayHoldCode ? text.slice(valueStart, end) : value) &&
      (property.isCustom || (declaration.value !== '' && !scanner.sawBlock))
    ) {
      block.declarations.push(declaration);
    } else {
      const quoted = excerpt(css.text.slice(from + start, from + end));
      block.problems.push({ reason: `Skipped the broken declaration ${quoted}`, offset: from + start });
    }
    start = stop;
  }
  block.isOpen = scanner.unclosed !== '' || text.endsWith('\\');
  return block;
}

/** Most declarations are a name and a few words, strings or functions on one line, and need no scanner. Returns nothing for any other. */
function readPlainDeclaration(text: string, start: number, from: number): Declaration | undefined {
  WORDS.lastIndex = FUNCTIONS.lastIndex = start;
  const isWords = WORDS.test(text);
  if (!isWords && !FUNCTIONS.test(text)) return undefined;
  const end = isWords ? WORDS.lastIndex : FUNCTIONS.lastIndex;
  const colon = text.indexOf(':', start);
  const important = end - 10 > colon && charCodeAt.call(text, end - 10) === 0x21;
  const valueStart = charCodeAt.call(text, colon + 1) === 0x20 ? colon + 2 : colon + 1;
  const valueEnd = !important ? end : charCodeAt.call(text, end - 11) === 0x20 ? end - 11 : end - 10;
  const value = text.slice(valueStart, valueEnd);
  const declaration = declarationOf(propertyAt(text, start, colon), value, from + start, from + end);
  declaration.important = important;
  declaration.isWords = isWords;
  if (isWords) return declaration;
  if (value.includes('"')) declaration.value = value.replaceAll('"', "'");
  declaration.usesVariables = /var\(/i.test(value);
  return declaration.usesVariables && hasMalformedVar(declaration) ? undefined : declaration;
}

export function excerpt(text: string): string {
  const line = text.slice(0, 200).replace(/\s+/g, ' ').trim();
  return `"${line.length > 60 ? `${line.slice(0, 59)}…` : line}"`;
}

function holdsStatement(nameAndColon: string): boolean {
  return nameAndColon.includes(CONTROL) || nameAndColon.includes(EXPRESSION);
}

function declarationOf(property: Property, value: string, start: number, end: number): Declaration {
  return {
    property,
    value,
    important: false,
    usesVariables: false,
    start,
    end,
    support: undefined,
    uses: undefined,
    isWords: false,
  };
}

/** Brings the value into the form for an attribute. Returns false for a stray `!` or a malformed `var()`. */
function tidy(declaration: Declaration, masked: string): boolean {
  if (!NEEDS_A_CLOSER_LOOK.test(masked)) return true;
  const { value } = declaration;
  let result = '';
  let done = 0;
  let bang: number | undefined;
  let end = value.length;
  TOKEN.lastIndex = 0;
  for (let token; end === value.length && (token = TOKEN.exec(masked));) {
    const start = token.index;
    const first = token[0][0];
    let replacement: string | undefined;
    if (first === '"' || first === "'") {
      TOKEN.lastIndex = new Scanner(masked).stringEnd(start);
      if (
        first === '"' &&
        !masked.slice(start, TOKEN.lastIndex).includes("'") &&
        masked[TOKEN.lastIndex - 1] === '"'
      ) {
        replacement = `'${value.slice(start + 1, TOKEN.lastIndex - 1)}'`;
      }
    } else if (first === '!') {
      // Within brackets it is just a token.
      if (start === (bang ??= new Scanner(masked).find(0, BANG))) {
        if (!IMPORTANT.test(masked.slice(start))) return false;
        end = start;
      }
    } else if (first === 'v' || first === 'V') {
      declaration.usesVariables = true;
    } else if (first === '/' || first <= ' ') {
      replacement = start === done && result.endsWith(' ') ? '' : ' ';
    }
    if (replacement === undefined) continue;
    result += value.slice(done, start) + replacement;
    done = TOKEN.lastIndex;
  }
  declaration.important = end < value.length;
  declaration.value = (result + value.slice(done, end)).replace(/^ |(?<!\\) $/g, '');
  return !declaration.usesVariables || masked !== value || !hasMalformedVar(declaration);
}
