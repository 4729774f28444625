import type { Source } from '@inlinery/core';
import type { Cascade } from './cascade/cascade.js';
import type { Document } from './document/document.js';
import type { Settings } from './settings.js';
import type { Host } from './sheets/host.js';

/** All that is known of one document before it is changed. */
export interface Job {
  document: Document;
  /** What the document was parsed from, if known. */
  text: string | undefined;
  source: Source;
  settings: Settings;
  hosts: Host[];
  cascade: Cascade;
}
