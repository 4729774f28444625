import type { Limits } from '@inlinery/core';
import { CodeBlocks } from '@inlinery/html';
import { type OwnOptions, ownOptionRules, type StyleOptions } from './options.js';

const SET_NAMES = [
  'ignoredPseudos',
  'excludedProperties',
  'nonVisualElements',
  'widthElements',
  'heightElements',
  'tableElements',
] as const;
type SetName = (typeof SET_NAMES)[number];

/** The options with their defaults. Lists of names are sets, in lower case. */
export interface Settings
  extends Required<Omit<OwnOptions, SetName | 'codeBlocks'>>, Record<SetName, ReadonlySet<string>> {
  codeBlocks: CodeBlocks;
  limits: Limits;
  /** Attributes are written without optional spaces. */
  compact: boolean;
  /** `:link` rules are preserved as well as inlined, unless `ignoredPseudos` decides. */
  preservesLink: boolean;
}

const NO_NAMES = new Set<string>();
const NON_VISUAL_ELEMENTS = new Set('head title base link style meta script noscript'.split(' '));
const SIZED_ELEMENTS = new Set('table td th img'.split(' '));
const TABLE_ELEMENTS = new Set('table th tr td caption colgroup col thead tbody tfoot'.split(' '));
const CODE_BLOCKS = new CodeBlocks();

const defaults = (limits: Limits, compact: boolean): Settings => ({
  limits,
  compact,
  preservesLink: true,
  extraCss: '',
  insertPreservedExtraCss: true,
  applyStyleTags: true,
  removeStyleTags: true,
  applyLinkTags: true,
  removeLinkTags: true,
  removeInlinedSelectors: false,
  preservedSelectors: [],
  preserveMediaQueries: true,
  preserveContainerQueries: true,
  preserveLayers: false,
  preserveFontFaces: true,
  preserveKeyFrames: true,
  preservePseudos: true,
  removeUninlinable: false,
  gatherOnly: false,
  preserveImportant: false,
  promoteImportant: true,
  inlinePseudoElements: false,
  inlineDuplicateProperties: false,
  resolveCSSVariables: true,
  ignoredPseudos: NO_NAMES,
  excludedProperties: NO_NAMES,
  nonVisualElements: NON_VISUAL_ELEMENTS,
  applyWidthAttributes: true,
  applyHeightAttributes: true,
  applyAttributesTableElements: true,
  applyTableAttributes: false,
  widthElements: SIZED_ELEMENTS,
  heightElements: SIZED_ELEMENTS,
  tableElements: TABLE_ELEMENTS,
  styleToAttribute: {
    'background-color': 'bgcolor',
    'background-image': 'background',
    'text-align': 'align',
    'vertical-align': 'valign',
  },
  removeHtmlSelectors: false,
  url: '',
  codeBlocks: CODE_BLOCKS,
  xmlMode: false,
  clients: false,
  ignoredFeatures: [],
  attachImages: false,
});

export function settingsOf(options: StyleOptions, limits: Limits): Settings {
  const { minify, codeBlocks } = options;
  const compact = Boolean(typeof minify === 'object' ? minify?.css : minify);
  const settings = defaults(limits, compact);
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && value !== null && Object.hasOwn(ownOptionRules, name)) {
      Object.assign(settings, { [name]: value });
    }
  }
  for (const name of SET_NAMES) {
    const list = options[name]?.map((word) => (word.startsWith('--') ? word : word.toLowerCase()));
    if (list) settings[name] = new Set(list);
  }
  if (codeBlocks !== undefined && codeBlocks !== null) settings.codeBlocks = new CodeBlocks(codeBlocks);
  settings.preservesLink = !options.ignoredPseudos;
  return settings;
}

/** The `url` option as a base for the document's URLs. A path or `file:` URL only says where its stylesheets are. */
export function webBaseOf({ url }: Settings): string | undefined {
  return typeof url !== 'function' && /^(?:https?:)?\/\//i.test(String(url)) ? String(url) : undefined;
}
