import { InlineError, Resolver, run, type SharedOptions } from '@inlinery/core';
import { isUrl } from './find-inputs.js';
import { explain, fs, systemCodeOf } from './fs.js';

/** A document as it arrived. */
export interface Input {
  bytes: Uint8Array;
  /** Its path, or its URL after redirects. */
  from?: string;
  /** The encoding and media type that a server named. */
  charset?: string;
  type?: string;
}

/** Reads a path, a URL, or standard input for `-`. */
export async function readInput(input: string, options: SharedOptions = {}): Promise<Input> {
  if (isUrl(input)) return download(input, options);
  try {
    if (input !== '-') return { bytes: fs.readFileSync(input), from: input };
    const chunks: Buffer[] = [];
    for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
    return { bytes: Buffer.concat(chunks) };
  } catch (cause) {
    const code = systemCodeOf(cause) === 'ENOENT' ? 'NOT_FOUND' : 'UNREADABLE';
    const name = input === '-' ? 'standard input' : input;
    throw new InlineError(code, `Cannot read ${name}: ${explain(cause)}`, { cause });
  }
}

async function download(url: string, { remote, headers, limits, hooks }: SharedOptions): Promise<Input> {
  if (!URL.canParse(url)) throw new InlineError('BAD_REFERENCE', `${url} is not a valid URL`);
  const resolver = new Resolver({ remote, headers, limits, hooks: { load: hooks?.load }, errors: 'throw' });
  const source = resolver.open({ from: url });
  const loaded = await run(source.load({ url: new URL(url).href, kind: 'document', required: true }));
  if (!loaded)
    throw new InlineError('REMOTE_FAILED', `Cannot read ${url}: ${source.report().assets[0]?.reason}`);
  const { bytes, location, charset, type } = loaded.asset;
  return { bytes, from: location, charset, type };
}
