export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Replaces ranges that do not overlap. `between` gets each piece of the text that stays. */
export function applyEdits(text: string, edits: Edit[], between = (piece: string): string => piece): string {
  let result = '';
  let position = 0;
  for (const edit of edits.length > 1
    ? edits.toSorted((first, second) => first.start - second.start)
    : edits) {
    if (edit.start < position) continue;
    result += between(text.slice(position, edit.start)) + edit.text;
    position = edit.end;
  }
  return result + between(text.slice(position));
}
