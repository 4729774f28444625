// https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode
const DOCTYPE =
  /^<!doctype\s*html(?:\s*|\s+system\s*["'][^>]*|\s+public\s*(?:"([^"]*)"|'([^']*)')\s*(["'])?[^>]*)>$/is;
const LEGACY =
  /^(?:html$|[+-]\/\/(?:silmaril|as|advasoft|ietf|metrius|microsoft|netscape|o'reilly|softquad|spyglass|sq|sun|w3o|webtechs)\b|-\/\/w3c\/\/dtd (?:html 3|html 4\.0 (?:frameset|transitional)|html experimental|w3 html))/i;
const LEGACY_WITHOUT_SYSTEM_ID = /^-\/\/w3c\/\/dtd html 4\.01 (?:frameset|transitional)\/\//i;

/** Whether a text is a doctype that keeps a browser out of quirks mode. */
export function isStandardsDoctype(text: string): boolean {
  const match = DOCTYPE.exec(text);
  if (!match) return false;
  const publicId = match[1] ?? match[2] ?? '';
  const systemId = match[3];
  return !LEGACY.test(publicId) && (systemId !== undefined || !LEGACY_WITHOUT_SYSTEM_ID.test(publicId));
}
