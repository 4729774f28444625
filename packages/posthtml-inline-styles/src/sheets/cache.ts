import { BoundedCache } from '@inlinery/core';
import { Cascade, type Shape } from '../cascade/cascade.js';
import { parseSheet } from '../css/parse-sheet.js';
import type { Sheet } from '../css/sheet.js';
import type { Settings } from '../settings.js';
import { type Host, type LoadedSheet, sheetsOf } from './host.js';

/** Roughly in bytes, for sheets and again for cascades. */
const BUDGET = 48 * 2 ** 20;
const BYTES_PER_CHARACTER = 24;
/** More than a small entry takes, so that a stream of new sheets keeps a few hundred at most. */
const BYTES_PER_ENTRY = 128 * 1024;
/** How many small objects the cascades may remember of the styles that they have met, unless one document needs more. */
const MOST_REMEMBERED = 40_000;

/**
 * The compiled sheets and cascades of one inliner. A sheet is a slice of its document and keeps all of that alive,
 * so the document's length counts against the budget too.
 */
export class SheetCache {
  readonly #settings: Settings;
  /** By mode and length, the newest first. Hashing the text measured 4% of a mail's time, and comparing it none. */
  readonly #sheets = new BoundedCache<Sheet[]>(BUDGET);
  #sheetCount = 0;
  #cascades = new BoundedCache<Cascade>(BUDGET);
  #remembered = 0;
  #mostRemembered = MOST_REMEMBERED;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  sheetOf(css: string, quirks: boolean, documentLength: number): Sheet {
    const key = `${quirks} ${css.length}`;
    const alike = this.#sheets.get(key) ?? [];
    const index = alike.findIndex(({ written }) => written === css);
    if (index === 0) return alike[0];

    const { codeBlocks, ignoredPseudos, limits } = this.#settings;
    const sheet =
      alike[index] ?? parseSheet(css, { codeBlocks, ignoredPseudos, limits, quirks, id: this.#sheetCount++ });
    const weight = weightOf(css.length, documentLength);
    const kept = [sheet, ...alike.filter((other) => other !== sheet)].slice(0, BUDGET / weight);
    this.#sheets.set(key, kept, weight * kept.length);
    return sheet;
  }

  cascadeOf(hosts: Host[], { quirks, isFragment }: Shape, documentLength: number): Cascade {
    let key = `${quirks} ${isFragment}`;
    for (const { loaded, role } of hosts) {
      key += ` ${keyOf(loaded)} ${role.inlines} ${role.keeps} ${role.isInComment} ${role.media.length}:${role.media}`;
    }
    let cascade = this.#cascades.get(key);
    if (!cascade) {
      cascade = new Cascade(hosts, this.#settings, { quirks, isFragment });
      const length = sheetsOf(hosts).reduce((sum, { sheet }) => sum + sheet.text.length, 0);
      this.#cascades.set(key, cascade, weightOf(length, documentLength));
    }
    return cascade;
  }

  /** Counts what a document has added to its cascade, and starts afresh once that is too much. */
  noteGrowth(objects: number): void {
    this.#mostRemembered = Math.max(this.#mostRemembered, 2 * objects);
    if ((this.#remembered += objects) <= this.#mostRemembered) return;
    this.#cascades = new BoundedCache(BUDGET);
    this.#remembered = 0;
  }
}

function weightOf(sheetLength: number, documentLength: number): number {
  return BYTES_PER_ENTRY + documentLength + sheetLength * BYTES_PER_CHARACTER;
}

function keyOf(loaded: LoadedSheet | undefined): string {
  return loaded ? `${loaded.sheet.id}(${loaded.imports.map(keyOf).join()})` : '';
}
