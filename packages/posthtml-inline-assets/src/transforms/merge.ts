import { InlineError, nearestName } from '@inlinery/core';
import type { AssetOptions, Transform } from '../options.js';
import type { FileRow, Row } from './row.js';
import { defaultRows, followers, switches, type TransformName } from './table.js';

/** A default row, a user's functions, or both, the user's on top. */
export interface MergedRow {
  name: string;
  row: Row | undefined;
  own: Transform;
}

/** The user's `transforms`, merged over the defaults and indexed by tag. */
export class Transforms {
  readonly warnings: InlineError[] = [];
  /** A user's `resolve` must see every element. */
  readonly hasOwnResolvers: boolean;
  readonly #off = new Set<string>();
  readonly #byTag = new Map<string, MergedRow[]>();
  readonly #forOtherTags: MergedRow[];

  constructor(option: AssetOptions['transforms']) {
    const given = typeof option === 'object' && option ? option : {};
    const known: string[] = [...Object.keys(defaultRows), ...switches];
    const merged: MergedRow[] = [];
    for (const name of new Set([...known, ...Object.keys(given)])) {
      const leader = followers[name as TransformName] ?? name;
      const setting = name in given ? given[name] : !this.#off.has(leader);
      const own = typeof setting === 'object' && setting ? setting : {};
      const row = (defaultRows as Record<string, Row | undefined>)[name];
      const fileRow = row && 'resolve' in row ? row : undefined;
      const isComplete = [own.resolve, own.transform].every((hook) => typeof hook === 'function');

      if (option === false || !setting || turnsHookOff(own)) this.#off.add(name);
      else if (fileRow || isComplete) merged.push({ name, row: fileRow, own });
      else if (row) merged.push({ name, row, own: {} });
      if (!isComplete && !fileRow && (!known.includes(name) || Object.keys(own).length)) {
        this.#warnOf(name, known);
      }
    }

    const tagsOf = ({ row, own }: MergedRow): string[] | undefined => (own.resolve ? undefined : row?.tags);
    this.hasOwnResolvers = merged.some(({ own }) => own.resolve);
    this.#forOtherTags = merged.filter((entry) => !tagsOf(entry));
    for (const tag of new Set(merged.flatMap((entry) => tagsOf(entry) ?? []))) {
      this.#byTag.set(
        tag,
        merged.filter((entry) => tagsOf(entry)?.includes(tag) ?? true),
      );
    }
  }

  isOff(name: TransformName): boolean {
    return this.#off.has(name);
  }

  rowsFor(tag: string): MergedRow[] {
    return this.#byTag.get(tag) ?? this.#forOtherTags;
  }

  #warnOf(name: string, known: string[]): void {
    const nearest = known.includes(name) ? undefined : nearestName(name, known);
    const hint = nearest
      ? `Use "transforms.${nearest}" if that is what you meant`
      : 'Give it both resolve and transform';
    this.warnings.push(
      new InlineError('UNKNOWN_OPTION', `The option "transforms.${name}" has no effect`, { hint }),
    );
  }
}

/** As in version 3, a hook that is set to something other than a function disables its transform. */
function turnsHookOff(own: Transform): boolean {
  return (['resolve', 'transform'] satisfies Array<keyof FileRow>).some(
    (hook) => hook in own && typeof own[hook] !== 'function',
  );
}
