import { NAMED_COLORS } from './named-colors.js';
import { splitAtCommas } from './scanner.js';

/**
 * How far a value can be relied on. A declaration hides those below it only if a browser accepts it, so this
 * knows the usual values of the usual properties. All else is `UNKNOWN`, which costs bytes but never a style.
 */
export type Support = typeof UNKNOWN | typeof MODERN | typeof UNIVERSAL;
export const UNKNOWN = 0;
/** Valid in browsers; an email client may need the fallback that the author wrote before it. */
export const MODERN = 1;
export const UNIVERSAL = 2;

// Grammars are written over a value's outline, in which each part ends in a space and has become a keyword or:
// 0, N (number), L (length), P (percentage), W (weight), C (colour), U (URL), S (string).
// A negative one starts with `-`.
const SIZE = '[0LP] ';
const OFFSET = '-?[0LP] ';
const LINE_WIDTH = '(?:[0L]|thin|medium|thick) ';
const LINE_STYLE = words('none dotted dashed solid double groove ridge inset outset');
const NAME = '(?!(?:inherit|initial|unset|revert|revert-layer|default) )-?[a-z][a-z\\d-]* ';
const FAMILY = `(?:S |(?:serif|sans-serif|monospace|cursive|fantasy|system-ui) |(?!(?:serif|sans-serif|monospace|cursive|fantasy|system-ui|math) )(?:${NAME})+)`;
const FAMILIES = `${FAMILY}(?:, ${FAMILY})*`;
const FONT_SIZE = `(?:${SIZE}|${words('xx-small x-small small medium large x-large xx-large smaller larger')})`;
const LINE_HEIGHT = '(?:[0NLP]|normal) ';
const REPEAT = words('repeat no-repeat repeat-x repeat-y');
const SHADOW = '(?:-?[0L] ){2}';
const POSITION = `(?:(?:${OFFSET}|left |center |right )(?:${OFFSET}|top |center |bottom )?|(?:top |bottom )(?:left |center |right )?)`;

function words(list: string): string {
  return `(?:${list.replaceAll(' ', '|')}) `;
}

function shadows(one: string): string {
  return `none |${one}(?:, ${one})*`;
}

/** Each part at most once, in any order. */
function anyOrder(...parts: string[]): string {
  if (parts.length === 1) return `(?:${parts[0]})?`;
  return `(?:${parts.map((part, index) => part + anyOrder(...parts.toSpliced(index, 1))).join('|')})?`;
}

/** `sides('margin-%')` is `margin-top margin-right …`. */
function sides(pattern: string): string {
  return 'top right bottom left block-start block-end inline-start inline-end'.replace(/\S+/g, (side) =>
    pattern.replace('%', side),
  );
}

const GRAMMARS: [properties: string, values: string][] = [
  [`color background-color outline-color text-decoration-color ${sides('border-%-color')}`, 'C '],
  ['border-color', '(?:C ){1,4}'],
  ['margin', `(?:${OFFSET}|auto ){1,4}`],
  [`${sides('margin-%')} top right bottom left`, `${OFFSET}|auto `],
  ['margin-block margin-inline', `(?:${OFFSET}|auto ){1,2}`],
  ['padding-block padding-inline', `(?:${SIZE}){1,2}`],
  ['padding border-radius', `(?:${SIZE}){1,4}`],
  [sides('padding-%'), SIZE],
  [
    'border-top-left-radius border-top-right-radius border-bottom-left-radius border-bottom-right-radius',
    SIZE,
  ],
  ['width height min-width min-height', `${SIZE}|auto `],
  ['max-width max-height', `${SIZE}|none `],
  [`border outline ${sides('border-%')}`, anyOrder(LINE_WIDTH, LINE_STYLE, 'C ')],
  ['border-width', `(?:${LINE_WIDTH}){1,4}`],
  [sides('border-%-width'), LINE_WIDTH],
  ['border-style', `(?:${LINE_STYLE}){1,4}`],
  [sides('border-%-style'), LINE_STYLE],
  ['border-collapse', words('collapse separate')],
  ['border-spacing', '(?:[0L] ){1,2}'],
  ['background', anyOrder('C ', '(?:U|none) ', REPEAT, POSITION)],
  ['background-image', 'U |none '],
  ['font', `(?:italic |normal )?(?:bold |normal |W )?${FONT_SIZE}(?:/ ${LINE_HEIGHT})?${FAMILIES}`],
  ['font-family', FAMILIES],
  ['font-size', FONT_SIZE],
  ['font-style', words('normal italic oblique')],
  ['font-weight', words('normal bold bolder lighter W')],
  ['line-height', LINE_HEIGHT],
  ['letter-spacing word-spacing', '-?[0L] |normal '],
  ['text-indent', OFFSET],
  ['text-align', words('left right center justify start end')],
  ['text-decoration', words('none underline overline line-through')],
  ['text-transform', words('none uppercase lowercase capitalize')],
  ['vertical-align', `${OFFSET}|${words('baseline top middle bottom sub super text-top text-bottom')}`],
  ['white-space', words('normal nowrap pre pre-wrap pre-line')],
  ['word-break', words('normal break-all keep-all break-word')],
  [
    'display',
    words('none block inline inline-block list-item (?:inline-)?(?:table|flex|grid) table-cell table-row'),
  ],
  ['position', words('static relative absolute fixed sticky')],
  ['float', words('none left right')],
  ['clear', words('none left right both')],
  ['visibility', words('visible hidden collapse')],
  ['overflow overflow-x overflow-y', words('visible hidden scroll auto')],
  ['box-sizing', words('content-box border-box')],
  ['list-style list-style-type', words('none disc circle square decimal')],
  ['cursor', words('auto default pointer text')],
  ['opacity', '[0N] '],
  ['background-repeat', REPEAT],
  ['background-position', POSITION],
  ['background-size', `cover |contain |(?:${SIZE}|auto ){1,2}`],
  ['box-shadow', shadows(`(?:inset )?${SHADOW}(?:[0L] (?:-?[0L] )?)?(?:C )?`)],
  ['text-shadow', shadows(`${SHADOW}(?:[0L] )?(?:C )?`)],
  ['gap row-gap column-gap', SIZE],
  ['flex-direction', words('row column row-reverse column-reverse')],
  ['justify-content', words('flex-start flex-end center space-between space-around')],
  ['align-items', words('flex-start flex-end center baseline stretch')],
  ['table-layout', words('auto fixed')],
  ['word-wrap overflow-wrap', words('normal break-word')],
  ['direction', words('ltr rtl')],
  ['-webkit-text-size-adjust -ms-text-size-adjust', words('none auto P')],
];

/** Each is compiled when first needed, which few are. */
const GRAMMAR_OF = new Map<string, { source: string; pattern?: RegExp }>();
for (const [properties, source] of GRAMMARS) {
  const grammar = { source };
  for (const name of properties.split(' ')) GRAMMAR_OF.set(name, grammar);
}
const ANYTHING = /./;

const PART = /url\([^)]*\)|[\w-]+\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|'[^'\\]*'|[,/]|[^\s,/]+/g;
const IS_ONE_WORD = /^[\w#%.-]+$/;
const NUMERIC = /^([+-]?)(\d*\.?\d+)(%|px|r?em|pt|pc|ex|ch|cm|mm|in|v[wh]|vmin|vmax)?$/;
const HEX_COLOR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const COLOR_FUNCTION =
  /^(?:rgba?\((?:N,N,N|P,P,P)(?:,[NP])?\)|hsla?\(N,P,P(?:,[NP])?\)|(?:rgba?\([NP] [NP] [NP]|hsla?\(N P P)(?:\/[NP])?\))$/;
const USUAL_RGB = /^rgba?\(\d+, ?\d+, ?\d+(?:, ?\d*\.?\d+)?\)$/;
const LAB_FUNCTION = /^(?:ok)?l(?:ab\([NP] -?[NP] -?[NP]|ch\([NP] [NP] N(?:deg)?)(?:\/[NP])?\)$/;
const MIXING_SPACE = /^in (?:srgb|srgb-linear|hsl|hwb|(?:ok)?l(?:ab|ch))$/;
const BEYOND_OLD_CLIENTS =
  /[(']|\d(?:rem|ch|v)|#(?:\w{4}|\w{8})\b|flex|grid|sticky|currentcolor|start|end|inline-/;
const KEYWORD = /^(?:inherit|initial|unset|revert)$/;
/** Longer values are data URIs and gradients, on which the patterns above would be slow. */
const LONGEST = 300;

export function supportOf(property: string, written: string): Support {
  if (written.length > LONGEST) return UNKNOWN;
  const value = written.toLowerCase();
  if (KEYWORD.test(value)) return MODERN;
  const grammar = grammarOf(property);
  if (!grammar) return UNKNOWN;
  const isFont = property.startsWith('font');
  let outline = '';
  for (const part of IS_ONE_WORD.test(value) ? [value] : (value.match(PART) ?? [])) {
    if (isFont && /^[1-9]00$/.test(part)) outline += 'W ';
    else outline += `${isFont && NAMED_COLORS.has(part) ? part : outlineOf(part)} `;
  }
  if (outline === '' || !grammar.test(outline)) return UNKNOWN;
  return BEYOND_OLD_CLIENTS.test(value) ? MODERN : UNIVERSAL;
}

export function hasGrammar(property: string): boolean {
  return grammarOf(property) !== undefined;
}

function grammarOf(property: string): RegExp | undefined {
  // No browser reads these.
  if (property.startsWith('mso-')) return ANYTHING;
  const grammar = GRAMMAR_OF.get(property);
  return grammar && (grammar.pattern ??= new RegExp(`^(?:${grammar.source})$`));
}

function outlineOf(part: string): string {
  if (part[0] === '#') return HEX_COLOR.test(part) ? 'C' : part;
  if (part < 'a' && NUMERIC.test(part)) {
    const last = part[part.length - 1];
    const type = last === '%' ? 'P' : last > '9' ? 'L' : 'N';
    if (type === 'N' && Number(part) === 0) return '0';
    return part[0] === '-' ? `-${type}` : type;
  }
  if (NAMED_COLORS.has(part) || part === 'transparent' || part === 'currentcolor') {
    return 'C';
  }
  if (part[0] === "'") return /^'[^'\\]*'$/.test(part) ? 'S' : '?';
  if (!part.includes('(')) return part;
  if (/^url\((?:'[^'\\]*'|[^\s'"()\\]*)\)$/.test(part)) return 'U';
  if (part.startsWith('calc(')) return outlineOfCalculation(part);
  if (part.startsWith('color-mix(')) return part.endsWith(')') && isColorMix(part) ? 'C' : '?';
  if (USUAL_RGB.test(part)) return 'C';
  const numbers = part.replace(/\d*\.?\d+(%?)/g, (_, percent) => (percent ? 'P' : 'N'));
  const outline = numbers.replace(/(?<=[(,/]) | (?=[),/])/g, '');
  return COLOR_FUNCTION.test(outline) || LAB_FUNCTION.test(outline) ? 'C' : '?';
}

function isColorMix(part: string): boolean {
  const [space, ...colors] = splitAtCommas(part.slice('color-mix('.length, -1));
  return (
    MIXING_SPACE.test(space) &&
    colors.length === 2 &&
    colors.every((color) => outlineOf(color.replace(/ (?:100|[1-9]\d?(?:\.\d+)?)%$/, '')) === 'C')
  );
}

const CALCULATION_STEPS: [pattern: RegExp, result: string][] = [
  [/(?:calc)?\( ?([NL]) ?\)/g, '$1'],
  [/(?<!\/ ?)(?:N ?\* ?([NL])|([NL]) ?[*/] ?N)/g, '$1$2'],
  [/(?<![*/] ?)([NL]) [+-] \1(?! ?[*/])/g, '$1'],
];

/** Works a calculation out by the types of its terms. */
function outlineOfCalculation(calculation: string): string {
  let types = calculation.replace(/(?<=[( */])(?:-?[\d.][\w.%]*|infinity)/g, (term) => {
    const type = term === 'infinity' ? 'N' : outlineOf(term).at(-1)!;
    return type === '0' ? 'N' : type === 'P' ? 'L' : type;
  });
  for (let before = ''; before !== types;) {
    before = types;
    for (const [pattern, result] of CALCULATION_STEPS) types = types.replace(pattern, result);
  }
  if (types === 'L') return calculation.includes('%') ? 'P' : 'L';
  return types === 'N' ? 'N' : '?';
}
