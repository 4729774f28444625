import type { Source } from '@inlinery/core';
import type { Cascade } from './cascade/cascade.js';
import type { Document } from './document/document.js';
import type { Derivation } from './output/derived-attributes.js';
import type { Rewriter } from './rewriter.js';
import type { Settings } from './settings.js';
import type { DocumentStylesheet } from './stylesheets/document-stylesheet.js';

/** All that is known of one document before it is changed. */
export interface Email {
  document: Document;
  /** What the document was parsed from, if known. */
  text: string | undefined;
  /** The caller takes the tree, not the rendered text. */
  isTree?: boolean;
  source: Source;
  settings: Settings;
  derivations: readonly Derivation[];
  stylesheets: DocumentStylesheet[];
  cascade: Cascade;
  rewriters: readonly Rewriter[];
}
