// Readers for the values of flags. What they throw completes "--flag takes …".

export function oneOf(...words: string[]): (text: string) => string {
  return (text) => {
    if (!words.includes(text)) throw new Error(`one of ${words.join(', ')}`);
    return text;
  };
}

export function commaList(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

export function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error('a whole number from 1 up');
  return Number(text);
}

/** `k` and `kB` are 1000 bytes, as in the summary; `KiB` is 1024. */
export function byteSize(text: string): number {
  const match = /^(\d+(?:\.\d+)?)\s*(?:([kmg])(i)?)?b?$/i.exec(text);
  if (!match) throw new Error('a size such as 8192, 10kB or 1.5MiB');
  const [, amount, prefix = '', binary] = match;
  return Math.round(Number(amount) * (binary ? 1024 : 1000) ** ' kmg'.indexOf(prefix.toLowerCase()));
}

/** Reads `name=value` into an object that also holds the earlier ones. */
export function namedValue(
  read: (text: string) => unknown = String,
): (text: string, earlier: unknown) => object {
  return (text, earlier) => {
    const [name, value] = text.split(/=(.*)/s) as [string, string?];
    if (!name || value === undefined) throw new Error('name=value');
    return { ...(earlier as object), [name]: read(value) };
  };
}

export function json(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error('JSON');
  }
}
