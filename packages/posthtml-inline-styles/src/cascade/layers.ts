import { unescapeCss } from '@inlinery/core';

/** https://drafts.csswg.org/css-cascade-5/#layer-ordering */
export class Layer {
  /** A higher one wins among normal declarations. Set by `rankAll`. */
  rank = 0;
  #children: Map<string | object, Layer> | undefined;

  /** The layer of this dotted name within this one, declared if it is new. No name makes an anonymous one. */
  child(name: string | undefined): Layer {
    const path = name?.match(/(?:[^.\\]|\\[^])+/g)?.map(unescapeCss) ?? [{}];
    return path.reduce<Layer>((layer, key) => {
      layer.#children ??= new Map();
      if (!layer.#children.has(key)) layer.#children.set(key, new Layer());
      return layer.#children.get(key)!;
    }, this);
  }

  /** A layer outranks those within it, and those declared before it. This one gets 0. */
  rankAll(): void {
    const waiting: Layer[] = [this];
    for (let rank = 0, layer; (layer = waiting.pop()); rank--) {
      layer.rank = rank;
      for (const child of layer.#children?.values() ?? []) waiting.push(child);
    }
  }
}
