import type { Node } from '@inlinery/html';
import { appended } from '../appended.js';
import type { Element } from '../document/element.js';
import { matches } from '../selectors/match.js';
import type { Compound } from '../selectors/selector.js';
import type { IndexedRule } from './indexed-rule.js';
import { type MatchedRules, RuleNode } from './matched-rules.js';

/** An id, class, attribute or tag, with the rules whose subject needs it. */
class Feature {
  readonly number: number;
  /** Those that need nothing else. */
  certain: IndexedRule[] | undefined = undefined;
  plain: IndexedRule[] | undefined = undefined;
  /** Those that also need a feature of an ancestor, by that feature. */
  guarded: Map<Feature, IndexedRule[]> | undefined = undefined;
  /** Some rule needs it of an ancestor. */
  isGuard = false;
  /** For an attribute, the features of its values. */
  values: Map<string, Feature> | undefined = undefined;

  constructor(number: number) {
    this.number = number;
  }
}

/** Sorts rules so that an element meets only the likely ones. */
export class RuleIndex {
  readonly ids = new Map<string, Feature>();
  readonly classes = new Map<string, Feature>();
  readonly attributes = new Map<string, Feature>();
  readonly names = new Map<string, Feature>();
  readonly any = new Feature(0);
  readonly root = new RuleNode(undefined, undefined);
  size = 1;

  add(rule: IndexedRule): void {
    const feature = this.#featureOf(rule.subject);
    const ancestor = mostTellingAncestor(rule.subject);
    if (ancestor) {
      const guard = this.#featureOf(ancestor);
      guard.isGuard = true;
      feature.guarded ??= new Map();
      feature.guarded.set(guard, appended(feature.guarded.get(guard), rule));
    } else if (needsOneName(rule.subject)) {
      feature.certain = appended(feature.certain, rule);
    } else {
      feature.plain = appended(feature.plain, rule);
    }
  }

  #featureOf({ id, classes, attribute, name }: Compound): Feature {
    if (id !== undefined) return this.#featureIn(this.ids, id);
    if (classes) return this.#featureIn(this.classes, classes.at(-1)!);
    if (!attribute) return name === undefined ? this.any : this.#featureIn(this.names, name);
    const feature = this.#featureIn(this.attributes, attribute.name);
    return attribute.value === undefined
      ? feature
      : this.#featureIn((feature.values ??= new Map()), attribute.value);
  }

  #featureIn(features: Map<string, Feature>, key: string): Feature {
    let feature = features.get(key);
    if (!feature) features.set(key, (feature = new Feature(this.size++)));
    return feature;
  }
}

function needsOneName({ name, id, classes, tests, next }: Compound): boolean {
  const count = Number(name !== undefined) + Number(id !== undefined) + (classes?.length ?? 0);
  return count <= 1 && !tests && !next;
}

function mostTellingAncestor(subject: Compound): Compound | undefined {
  let named: Compound | undefined;
  for (let compound = subject; compound.next; compound = compound.next) {
    const { axis, next } = compound;
    if (axis !== 'parent' && axis !== 'ancestor') continue;
    if (next.id !== undefined || next.classes || next.attribute?.value !== undefined) return next;
    if (next.attribute && !named?.attribute) named = next;
    else if (next.name !== undefined) named ??= next;
  }
  return named;
}

/**
 * Matches the elements of one document, parents first. It knows the features of the ancestors, which spares most
 * descendant selectors their walk up the tree: that was a third of the time on a page with 8,000 rules.
 */
export class Matcher {
  readonly #index: RuleIndex;
  /** The elements on the way down to the current one, and where the features of each start in `#features`. */
  readonly #path: Element[] = [];
  readonly #starts: number[] = [];
  /** The features on the path that some rule needs of an ancestor, each once. */
  readonly #features: Feature[] = [];
  readonly #isOnPath: Uint8Array;
  readonly #own: Feature[] = [];
  #ownCount = 0;
  /** In lower case, by their spelling. */
  readonly #attributeNames = new Map<string, string>();

  constructor(index: RuleIndex) {
    this.#index = index;
    this.#isOnPath = new Uint8Array(index.size);
  }

  /** Elements that match the same rules get the same object. */
  match(element: Element): MatchedRules {
    this.#goTo(element.parent);
    this.#findFeatures(element);
    let node = this.#index.root;
    // `*` is not meant for Outlook's VML and Office tags.
    if (!(element.isInComment && element.name.includes(':'))) {
      node = this.#extend(node, this.#index.any, element);
    }
    for (let index = 0; index < this.#ownCount; index++) {
      node = this.#extend(node, this.#own[index], element);
    }
    if (element.first) this.#enter(element);
    return node.matched;
  }

  #extend(start: RuleNode, { certain, plain, guarded }: Feature, element: Element): RuleNode {
    let node = start;
    if (certain) for (const rule of certain) node = node.with(rule);
    node = extend(node, plain, element);
    if (guarded === undefined) return node;
    if (guarded.size > this.#features.length) {
      for (const feature of this.#features) node = extend(node, guarded.get(feature), element);
    } else {
      for (const guard of guarded.keys()) {
        if (this.#isOnPath[guard.number]) node = extend(node, guarded.get(guard), element);
      }
    }
    return node;
  }

  #findFeatures(element: Element): void {
    const { name, id, classes, node } = element;
    const index = this.#index;
    this.#ownCount = 0;
    this.#found(index.names.get(name));
    for (const className of classes) this.#found(index.classes.get(className));
    if (id !== undefined) this.#found(index.ids.get(id));
    if (index.attributes.size === 0) return;
    if (node) this.#findAttributes(element, node);
    if (element.borrowed) this.#findAttributes(element, element.borrowed);
  }

  #findAttributes(element: Element, { attrs }: Node): void {
    for (const key in attrs) {
      let name = this.#attributeNames.get(key);
      if (name === undefined) this.#attributeNames.set(key, (name = key.toLowerCase()));
      const feature = this.#index.attributes.get(name);
      if (!feature) continue;
      this.#found(feature);
      this.#found(feature.values?.get(element.attribute(name)?.toLowerCase() ?? ''));
    }
  }

  #found(feature: Feature | undefined): void {
    if (feature) this.#own[this.#ownCount++] = feature;
  }

  #enter(element: Element): void {
    this.#path.push(element);
    this.#starts.push(this.#features.length);
    for (let index = 0; index < this.#ownCount; index++) {
      const feature = this.#own[index];
      if (!feature.isGuard || this.#isOnPath[feature.number]) continue;
      this.#features.push(feature);
      this.#isOnPath[feature.number] = 1;
    }
  }

  /** Makes the path end at this element, which it usually holds already. */
  #goTo(last: Element | undefined): void {
    const path = this.#path;
    let missing: Element[] | undefined;
    let common = last;
    for (; common && path[common.depth] !== common; common = common.parent) (missing ??= []).push(common);
    while (path.length > (common ? common.depth + 1 : 0)) {
      path.pop();
      const start = this.#starts.pop()!;
      while (this.#features.length > start) this.#isOnPath[this.#features.pop()!.number] = 0;
    }
    if (!missing) return;
    for (const element of missing.reverse()) {
      this.#findFeatures(element);
      this.#enter(element);
    }
  }
}

function extend(start: RuleNode, rules: IndexedRule[] | undefined, element: Element): RuleNode {
  if (rules === undefined) return start;
  let node = start;
  for (const rule of rules) if (matches(rule.subject, element)) node = node.with(rule);
  return node;
}
