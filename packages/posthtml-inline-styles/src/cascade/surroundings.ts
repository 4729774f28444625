import type { Group, LayerMention } from '../css/sheet.js';
import type { Settings } from '../settings.js';
import type { Layer } from './layers.js';

/** What the at-rules around a rule say. */
export interface Surroundings {
  layer: Layer;
  isLayered: boolean;
  /** The preludes of the conditional ones, outermost first. */
  conditions: readonly string[];
  isScoped: boolean;
  /** An option drops one of them. */
  isDropped: boolean;
}

/** Those of a sheet's own rules. `media` is its element's, where that is a condition. */
export function outermost(layer: Layer, media: string): Surroundings {
  return {
    layer,
    isLayered: false,
    conditions: media ? [`@media ${media}`] : [],
    isScoped: false,
    isDropped: false,
  };
}

/** Those inside one more at-rule. */
export function under(outer: Surroundings, prelude: string, settings: Settings): Surroundings {
  const name = /^@([\w-]*)/.exec(prelude)![1].toLowerCase();
  if (name === 'layer') return inLayer(outer, prelude.slice('@layer'.length).trim());
  return {
    layer: outer.layer,
    isLayered: outer.isLayered,
    conditions: [...outer.conditions, prelude.trim()],
    isScoped: outer.isScoped || name === 'scope',
    isDropped: outer.isDropped || dropsAtRule(name, settings),
  };
}

function dropsAtRule(name: string, settings: Settings): boolean {
  return name === 'media'
    ? !settings.preserveMediaQueries
    : name === 'container' && !settings.preserveContainerQueries;
}

export function declareLayers(
  { names, block }: LayerMention,
  around: Surroundings,
  groups: Map<Group, Surroundings>,
): void {
  if (block) groups.set(block, inLayer(around, names[0]));
  else for (const name of names) around.layer.child(name, around.conditions);
}

function inLayer(outer: Surroundings, name: string | undefined): Surroundings {
  return { ...outer, layer: outer.layer.child(name, outer.conditions), isLayered: true };
}
