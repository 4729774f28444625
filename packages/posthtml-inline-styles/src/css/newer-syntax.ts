/** Syntax that browsers read and Gmail, Outlook or Yahoo does not, by the records of caniemail.com. */
const NEWER_SYNTAX = [
  /rgba\(/,
  /rgba?\([^,()]*[\d%] +[\d./]/,
  /#(?:[\da-f]{4}|[\da-f]{8})\b/,
  /hsla?\(/,
  /\b(?:hwb|(?:ok)?l(?:ab|ch)|color)\(/,
  /color-mix\(/,
  /light-dark\(/,
  /currentcolor/,
  /gradient\(/,
  /calc\(/,
  /\b(?:min|max|clamp)\(/,
  /var\(/,
  /\drem\b/,
  /\d(?:ch|r?lh|[sld]?v(?:[whib]|min|max)|cq[a-z]+)\b/,
  /^(?:(?:inline-)?(?:flex|grid)|sticky|start|end|(?:min|max|fit)-content)$/,
  /^(?:initial|unset|revert)$/,
];
const MAY_BE_NEWER = /\(|#(?:[\da-f]{4}){1,2}\b|\d[rcldsv]|^[a-z-]+$/;
const QUOTED = /url\([^)]*\)|'[^']*'|"[^"]*"/g;

/** One bit for each kind of newer syntax in a value. */
export function newerSyntaxIn(value: string): number {
  const text = value.replace(QUOTED, '').toLowerCase();
  if (!MAY_BE_NEWER.test(text)) return 0;
  return NEWER_SYNTAX.reduce((bits, pattern, index) => (pattern.test(text) ? bits | (1 << index) : bits), 0);
}
