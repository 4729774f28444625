interface Counter {
  value: number;
  /** It lasts until the parent of the box that made it ends. */
  depth: number;
}

const ROMAN: [number, string][] = [
  [1000, 'm'],
  [900, 'cm'],
  [500, 'd'],
  [400, 'cd'],
  [100, 'c'],
  [90, 'xc'],
  [50, 'l'],
  [40, 'xl'],
  [10, 'x'],
  [9, 'ix'],
  [5, 'v'],
  [4, 'iv'],
  [1, 'i'],
];
const SYMBOLS = new Map([
  ['none', ''],
  ['disc', '•'],
  ['circle', '◦'],
  ['square', '▪'],
]);
const LATIN = 'abcdefghijklmnopqrstuvwxyz';
const GREEK = 'αβγδεζηθικλμνξοπρστυφχψω';

/** The counters in force during a walk through the boxes: https://drafts.csswg.org/css-lists/#auto-numbering */
export class Counters {
  readonly #byName = new Map<string, Counter[]>();
  /** The stacks of all live counters, in the order in which those were made. */
  readonly #made: Counter[][] = [];

  /** Ends the counters of the boxes deeper than this. */
  leave(depth: number): void {
    while ((this.#made.at(-1)?.at(-1)?.depth ?? -1) > depth) this.#made.pop()!.pop();
  }

  apply(valueOf: (property: string) => string | undefined, depth: number): void {
    for (const [name, value] of pairsOf(valueOf('counter-reset'), 0)) this.#create(name, depth).value = value;
    for (const [name, step] of pairsOf(valueOf('counter-increment'), 1)) {
      this.#innermost(name, depth).value += step;
    }
    for (const [name, value] of pairsOf(valueOf('counter-set'), 0)) {
      this.#innermost(name, depth).value = value;
    }
  }

  /** The values of all counters of a name, outermost first. */
  values(name: string, depth: number): number[] {
    this.#innermost(name, depth);
    return this.#byName.get(name)!.map(({ value }) => value);
  }

  #innermost(name: string, depth: number): Counter {
    return this.#byName.get(name)?.at(-1) ?? this.#create(name, depth);
  }

  #create(name: string, depth: number): Counter {
    const stack = this.#byName.get(name) ?? [];
    this.#byName.set(name, stack);
    if (stack.at(-1)?.depth !== depth) {
      stack.push({ value: 0, depth });
      this.#made.push(stack);
    }
    return stack.at(-1)!;
  }
}

function pairsOf(list: string | undefined, usual: number): [string, number][] {
  if (list === undefined || list === 'none') return [];
  return Array.from(list.matchAll(/(\S+)(?: ([+-]?\d+)(?!\S))?/g), ([, name, number]) => [
    name,
    Number(number ?? usual),
  ]);
}

export function formatCounter(value: number, style = 'decimal'): string {
  if (style.startsWith('upper-')) return formatCounter(value, style.replace('upper', 'lower')).toUpperCase();
  if (style === 'decimal-leading-zero') return String(value).padStart(2, '0');
  if (style === 'lower-roman' && value > 0 && value < 4000) return roman(value);
  if ((style === 'lower-alpha' || style === 'lower-latin') && value > 0) return alphabetic(value, LATIN);
  if (style === 'lower-greek' && value > 0) return alphabetic(value, GREEK);
  return SYMBOLS.get(style) ?? String(value);
}

function roman(value: number): string {
  const [size, letters] = ROMAN.find(([least]) => value >= least) ?? [];
  return size === undefined ? '' : letters + roman(value - size);
}

function alphabetic(value: number, letters: string): string {
  if (value === 0 || !Number.isFinite(value)) return '';
  return (
    alphabetic(Math.floor((value - 1) / letters.length), letters) + letters[(value - 1) % letters.length]
  );
}
