import { accepts, type OptionRules, type SharedOptions } from '@inlinery/core';
import type { Node } from '@inlinery/html';
import type { TransformName } from './transforms/table.js';

export interface TransformData {
  /** The asset's bytes. */
  buffer: Buffer;
  /** The asset's full path, or its URL. */
  path: string;
  /** The same as `path`. */
  from: string;
  mime: string;
}

export interface Transform {
  /** Returns the path of the node's asset, or anything else to skip the node. */
  resolve?(node: Node): unknown;
  /** Changes the node. It may be asynchronous. */
  transform?(node: Node, data: TransformData): unknown;
}

type Attributes = Record<string, string | boolean>;

interface OwnOptions {
  /** Merged over the defaults. `false` turns one off, or all. */
  transforms?: boolean | Partial<Record<TransformName | (string & {}), Transform | boolean | null>>;
  /** Added to the scripts and sheets that are inlined. */
  attributes?: { script?: Attributes; style?: Attributes };
  /** Where inlined sheets go. */
  stylePosition?: 'original' | 'head-start' | 'head-end';
}

export interface AssetOptions extends SharedOptions, OwnOptions {}

const { anyOf, boolean, object, shape, word } = accepts;

export const ownOptionRules: OptionRules<OwnOptions> = {
  transforms: anyOf(boolean, object),
  attributes: shape({ script: object, style: object }),
  stylePosition: word('original', 'head-start', 'head-end'),
};
