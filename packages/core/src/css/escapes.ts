/** https://drafts.csswg.org/css-syntax/#consume-escaped-code-point */
export function unescapeCss(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(
    /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|\r\n|[\n\r\f]|$|([^]))/gi,
    (_, hex?: string, literal?: string) => {
      if (!hex) return literal ?? '';
      const code = parseInt(hex, 16);
      return code === 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)
        ? '\ufffd'
        : String.fromCodePoint(code);
    },
  );
}

const hexEscape = (character: string): string => `\\${character.codePointAt(0)?.toString(16)} `;

/** Writes a URL between the given quotes, or in a `url()` without any. */
export function escapeCssUrl(url: string, quote: string): string {
  return url.replace(quote ? /["'\\\0-\x1f\x7f]/g : /["'()\\\0- \x7f]/g, (character) => {
    if (character > ' ' && character < '\x7f')
      return quote && character !== quote && character !== '\\' ? character : `\\${character}`;
    return hexEscape(character);
  });
}

/** The same sheet in ASCII, which reads alike in a document of any encoding. */
export function cssInAscii(css: string): string {
  if (!/[^\0-\x7f]/.test(css)) return css;
  return css.replace(/\\[\0-\x7f]|\\?([^\0-\x7f])/gu, (match, character?: string) =>
    character ? hexEscape(character) : match,
  );
}

/** The same sheet, unable to end the `<style>` element that it is in. */
export function cssForStyleElement(css: string): string {
  return css.replace(/<\/(?=style)/gi, '<\\/');
}
