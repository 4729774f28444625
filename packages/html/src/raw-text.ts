const SCRIPT_TOKEN = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi;
const NAME_END = /[\t\n\f\r />]/;

/** Where the content of a raw text element such as `<style>` ends. */
export function rawTextEnd(html: string, from: number, name: string): number {
  if (name === 'script') return scriptEnd(html, from);
  if (name === 'plaintext') return html.length;
  for (let at = html.indexOf('</', from); at !== -1; at = html.indexOf('</', at + 2)) {
    const nameEnd = at + 2 + name.length;
    if (html.slice(at + 2, nameEnd).toLowerCase() === name && NAME_END.test(html.charAt(nameEnd))) return at;
  }
  return html.length;
}

/** After `<!--` and `<script`, one `</script` is text: https://html.spec.whatwg.org/#script-data-escaped-state */
function scriptEnd(html: string, from: number): number {
  let state: 'plain' | 'escaped' | 'double-escaped' = 'plain';
  SCRIPT_TOKEN.lastIndex = from;
  for (let match; (match = SCRIPT_TOKEN.exec(html));) {
    const [token] = match;
    if (token === '-->') state = 'plain';
    else if (token === '<!') state = state === 'plain' ? 'escaped' : state;
    else if (token[1] !== '/') state = state === 'escaped' ? 'double-escaped' : state;
    else if (state === 'double-escaped') state = 'escaped';
    else return match.index;
  }
  return html.length;
}
