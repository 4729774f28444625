/** JSON that is safe in a `<script>` of any encoding. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replace(/[<\x7f-\uffff]|(?<=--!?)>/g, unicodeEscape);
}

export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
