import type { Source } from '@inlinery/core';
import { type Node, render } from '@inlinery/html';
import type { Sheet } from '../css/sheet.js';
import type { Element } from '../document/element.js';
import type { Settings } from '../settings.js';
import type { Role } from './role.js';

export interface LoadedSheet {
  sheet: Sheet;
  source: Source;
  /** Where the sheet starts in the source's text, if it is in there. */
  offset: number | undefined;
  /** One for each of the sheet's imports: nothing if it stays an import. */
  imports: (LoadedSheet | undefined)[];
}

/** A sheet of the document. `extraCss` has no element. */
export interface Host {
  element: Element | undefined;
  role: Role;
  loaded: LoadedSheet;
}

/** The sheets in the order of the cascade's `sheetIndex`. */
export function sheetsOf(hosts: Host[]): LoadedSheet[] {
  const sheets: LoadedSheet[] = [];
  const add = (loaded: LoadedSheet | undefined): void => {
    if (!loaded) return;
    sheets.push(loaded);
    loaded.imports.forEach(add);
  };
  for (const { loaded } of hosts) add(loaded);
  return sheets;
}

/** Whether a `<style>` is read as XML is, where entities count. */
export function isXml({ parent }: Element, { xmlMode }: Settings): boolean {
  return xmlMode || parent?.name === 'svg' || parent?.name === 'defs';
}

export function textOf({ content = [] }: Node): string {
  return content.length === 1 && typeof content[0] === 'string' ? content[0] : render(content);
}
