import { walk } from '@inlinery/html';
import type { Element } from '../document/element.js';
import { parseSelectors, type SelectorSettings } from './parse.js';
import type { Compound, Selector } from './selector.js';

// What email clients put around a message or into it.
const CLASSES = [
  // Outlook and Hotmail, with VML
  String.raw`ExternalClass|ReadMsgBody|Mso[A-Z]\w*|x_[\w-]+|shape`,
  // Gmail
  String.raw`im|ii|gt|aBn|a6S|adM|g-img|gmail_\w+|x-gmail-data-detectors`,
  // Apple
  String.raw`apple-?(?:mail|link)[\w-]*|Singleton|(?:unstyle-)?auto-?(?:detect|link)[\w-]*`,
  // Yahoo, AOL, Thunderbird and others
  String.raw`yshortcuts|aolReplacedBody|moz-text-html|mail-message|mail-detail-content|bloop_container|netease_mail_readhtml|msg-body|\\?&`,
];
const IDS = 'outlook|Message(?:ViewBody|WebViewDiv)|converted-body|msgBody|mailContent';
const ATTRIBUTES = [
  String.raw`(?:data-og[sa][bc]|data-outlook-cycle|owa|yahoo)\b|x-apple-|class[~^*]?=["']?x_|style\*=["']margin: ?16px 0`,
  // The links that a client makes of phone numbers and addresses
  String.raw`href\s*[*^|]?=\s*["']?(?:tel|sms|callto|mailto|x-apple)`,
];
/** Gmail turns the doctype into an empty `<u>`. Outlook reads VML and Office's tags. */
const TYPES = String.raw`u(?<![\w.#\\-].)(?=\s*[+~]\s*(?:[.#]|div\b|body\b))|[vow]\\:(?<![\w.#\\-]...)`;
/** Grouped by their first character, so that most places in a selector cost four tests. */
const CLIENT_MARKS = new RegExp(
  String.raw`\.(?:${CLASSES.join('|')})(?![\w-])|#(?:${IDS})\b|\[\s*(?:${ATTRIBUTES.join('|')})[^\]]*\]|${TYPES}`,
  'gi',
);

const REST_OF_COMPOUND = /^(?:[^\s>+~()[]|\[[^\]]*\]|\([^()]*\))*\s*[>+~]?\s*/;

const LINKABLE = /(?<!&#\w*)\d|@|\w\.[a-z]{2}|\{[{%]|<[%?]|\*\|/;
/** In nodes. What holds an address is small. */
const LONGEST_SEARCH = 200;

export function aimsAtClient(text: string): boolean {
  CLIENT_MARKS.lastIndex = 0;
  return CLIENT_MARKS.test(text);
}

/** Matches the elements of the message that the selector may reach once a client has wrapped it, or else its body. */
export function subjectInClient({ text }: Selector, settings: SelectorSettings): Compound | undefined {
  CLIENT_MARKS.lastIndex = 0;
  const mark = [...text.matchAll(CLIENT_MARKS)].at(-1)!;
  const after = text.slice(mark.index + mark[0].length);
  // On the subject, the mark is either an attribute that a client adds, or an element that it makes.
  const isAdded = /^\[\s*data-og/i.test(mark[0]);
  const rest =
    after.replace(REST_OF_COMPOUND, '') || (isAdded ? `${text.slice(0, mark.index)}:is(*)${after}` : '');
  const selectors = parseSelectors(rest || 'body', settings);
  return typeof selectors === 'string' ? undefined : selectors[0].subject;
}

/** Outlook marks the elements whose colours it has changed for its dark mode. */
export function isForDarkOutlook(text: string): boolean {
  return /\[\s*data-og[sa][bc]/i.test(text);
}

/** `v\:*` is how Outlook spells "any VML element", and no selector to a browser. */
export function isForAnyVml(text: string): boolean {
  return /(?<![\w.#\\-])[a-z]\d?\\:\*/i.test(text);
}

/** For a selector such as `.address a`, what matches the element in which a client may make that link. */
export function linkContainerOf({ subject }: Selector): Compound | undefined {
  const { name, id, classes, attribute, axis, next } = subject;
  if (name !== 'a' || id !== undefined || classes || (attribute && attribute.name !== 'href')) {
    return undefined;
  }
  const isNamed = next && (next.id !== undefined || next.classes);
  return isNamed && (axis === 'ancestor' || axis === 'parent') ? next : undefined;
}

/** Whether an element has text that a client may take for a phone number, date or address, or code that prints some. */
export function mayGetLinks({ node }: Element): boolean {
  let left = LONGEST_SEARCH;
  let found = false;
  walk(node?.content ?? [], (item) => {
    found ||= left-- > 0 && typeof item === 'string' && !item.startsWith('<!') && LINKABLE.test(item);
    return !found && left > 0;
  });
  return found;
}
