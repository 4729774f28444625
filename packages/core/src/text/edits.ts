export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Replaces ranges that do not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits.length > 1
    ? edits.toSorted((first, second) => first.start - second.start)
    : edits) {
    if (edit.start < position) continue;
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

/** An index into a part of a text as an offset in the whole, if it is known where the part starts. */
export function shifted(start: number | undefined, index: number): number | undefined {
  return start === undefined ? undefined : start + index;
}
