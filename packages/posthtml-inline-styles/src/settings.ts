import type { Limits } from '@inlinery/core';
import { CodeBlocks } from '@inlinery/html';
import type { OwnOptions, StyleOptions } from './options.js';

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
}

const names = (list: string): Set<string> => new Set(list.split(' '));

const DEFAULTS: Omit<Settings, 'limits' | 'compact'> = {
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
  ignoredPseudos: names('link'),
  excludedProperties: new Set(),
  nonVisualElements: names('head title base link style meta script noscript'),
  applyWidthAttributes: true,
  applyHeightAttributes: true,
  applyAttributesTableElements: true,
  applyTableAttributes: false,
  widthElements: names('table td th img'),
  heightElements: names('table td th img'),
  tableElements: names('table th tr td caption colgroup col thead tbody tfoot'),
  styleToAttribute: {
    'background-color': 'bgcolor',
    'background-image': 'background',
    'text-align': 'align',
    'vertical-align': 'valign',
  },
  removeHtmlSelectors: false,
  url: '',
  codeBlocks: new CodeBlocks(),
  xmlMode: false,
};

export function settingsOf(options: StyleOptions, limits: Limits): Settings {
  const { minify, codeBlocks } = options;
  const compact = Boolean(typeof minify === 'object' ? minify?.css : minify);
  const settings: Settings = { ...DEFAULTS, limits, compact };
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && value !== null && Object.hasOwn(DEFAULTS, name))
      Object.assign(settings, { [name]: value });
  }
  for (const name of SET_NAMES) {
    const list = options[name]?.map((word) => (word.startsWith('--') ? word : word.toLowerCase()));
    if (list) settings[name] = new Set(list);
  }
  if (codeBlocks !== undefined && codeBlocks !== null) settings.codeBlocks = new CodeBlocks(codeBlocks);
  return settings;
}
