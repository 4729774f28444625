const TAGS = `a b body br button center div em font h1 h2 h3 h4 head hr html i img input label li link meta option p script
  small span strong style svg path table tbody td th thead title tr u ul`;
const ATTRIBUTES = `align alt bgcolor border cellpadding cellspacing class colspan content height href id name rel role src
  target type valign value width`;

/**
 * For loops over a document. V8 has many kinds of string, and once `html.charCodeAt` or `html.length` has met five, it
 * looks the property up each time, which measured a quarter of parsing.
 */
export const { charCodeAt } = String.prototype;

const USUAL_NAMES = new Array<string>(512).fill('');

// Keys are interned, so they are compared and looked up without being read.
for (const name in Object.fromEntries(`${TAGS} ${ATTRIBUTES}`.split(/\s+/).map((word) => [word, true]))) {
  USUAL_NAMES[slotOf(name, 0, name.length)] = name;
}

function slotOf(text: string, start: number, end: number): number {
  return (
    (charCodeAt.call(text, start) + charCodeAt.call(text, end - 1) * 11 + (end - start) * 8) %
    USUAL_NAMES.length
  );
}

/** `slice`, with one shared string for each usual name. Copying and hashing names measured a tenth of inlining an email. */
export function nameAt(html: string, start: number, end: number): string {
  const name = USUAL_NAMES[slotOf(html, start, end)];
  return name.length === end - start && standsAt(html, start, name) ? name : html.slice(start, end);
}

/** `startsWith`, which for a few characters costs more to call than this to run. */
export function standsAt(html: string, start: number, word: string): boolean {
  for (let index = 0; index < word.length; index++) {
    if (charCodeAt.call(html, start + index) !== word.charCodeAt(index)) return false;
  }
  return true;
}
