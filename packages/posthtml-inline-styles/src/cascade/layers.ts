import { unescapeCss } from '@inlinery/core';

/** https://drafts.csswg.org/css-cascade-5/#layer-ordering */
export class Layer {
  /** A higher one wins among normal declarations. Set by `rankAll`. */
  rank = 0;
  #children: Map<string | object, Layer> | undefined;
  #lastChild: Layer | undefined;
  /** The conditions around its first mention, unless one without any has followed. */
  #declaredUnder = '';
  /** Its place depends on those conditions. */
  #wanders = false;

  /** The layer of this dotted name within this one, declared if it is new. No name makes an anonymous one. */
  child(name: string | undefined, conditions: readonly string[]): Layer {
    const path = name?.match(/(?:[^.\\]|\\[^])+/g)?.map(unescapeCss) ?? [{}];
    const under = conditions.map((prelude) => `${prelude}{`).join('');
    return path.reduce<Layer>((layer, key) => layer.#mention(key, under), this);
  }

  /** A layer outranks those within it, and those declared before it. Returns whether that order always holds. */
  rankAll(): boolean {
    const waiting: Layer[] = [this];
    let isFixed = true;
    for (let rank = 0, layer; (layer = waiting.pop()); rank--) {
      layer.rank = rank;
      isFixed &&= !layer.#wanders;
      for (const child of layer.#children?.values() ?? []) waiting.push(child);
    }
    return isFixed;
  }

  #mention(key: string | object, under: string): Layer {
    const children = (this.#children ??= new Map());
    const known: Layer | undefined = children.get(key);
    if (known && under.startsWith(known.#declaredUnder)) return known;
    const layer = known ?? new Layer();
    layer.#wanders ||= known !== undefined && this.#lastChild !== known;
    if (known && under !== '') return known;
    // Attributes follow the order that holds when no condition does.
    children.delete(key);
    children.set(key, layer);
    layer.#declaredUnder = under;
    return (this.#lastChild = layer);
  }
}
