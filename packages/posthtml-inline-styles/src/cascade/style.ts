import { decodeAttribute } from '@inlinery/html';
import { type Block, readDeclarations } from '../css/declarations.js';
import { maskCode } from '../css/template-code.js';
import type { Settings } from '../settings.js';
import type { Candidate, Digest } from './match.js';
import type { Outcome } from './outcome.js';
import type { Setting, VariableScope } from './variables.js';

/** All declarations that apply to an element, from sheets and from its own `style`. Like elements share it. */
export class Style {
  readonly digest: Digest;
  /** The attribute as written. */
  readonly own: string;
  readonly ownCount: number;
  /** The attribute holds what cannot be taken apart safely, so it stays whole, and last. */
  readonly isSealed: boolean;
  /** The strongest comes last. */
  readonly candidates: Candidate[];
  readonly usesVariables: boolean;
  readonly variables: Map<string, Setting> | undefined;
  /** The element's scope, by its parent's. */
  scopes: Map<VariableScope, VariableScope> | undefined;
  /** What is written: one for all scopes, unless it uses variables. */
  outcome: Outcome | undefined;
  outcomes: Map<VariableScope, Outcome> | undefined;

  constructor(digest: Digest, own: string, settings: Settings) {
    const { normal, important } = digest;
    this.digest = digest;
    this.own = own;
    if (own === '') {
      this.ownCount = 0;
      this.isSealed = false;
      this.candidates = important.length === 0 ? normal : normal.concat(important);
    } else {
      const { declarations, problems, isOpen } = readOwnStyle(own, settings);
      this.ownCount = declarations.length;
      this.isSealed = isOpen || problems.length > 0 || declarations.at(-1)?.property.name === '';
      this.candidates = normal.slice();
      for (const declaration of declarations) {
        if (!declaration.important) this.candidates.push({ declaration, entry: undefined });
      }
      for (const candidate of important) this.candidates.push(candidate);
      for (const declaration of declarations) {
        if (declaration.important) this.candidates.push({ declaration, entry: undefined });
      }
    }
    this.usesVariables = this.candidates.some(({ declaration }) => declaration.usesVariables);
    this.variables =
      digest.declaresVariables || own.includes('--') ? settingsAmong(this.candidates) : undefined;
  }
}

function readOwnStyle(raw: string, { codeBlocks }: Settings): Block {
  const text = raw.includes('&') ? codeBlocks.mapText(raw, decodeAttribute) : raw;
  return readDeclarations({ text, masked: maskCode(text, codeBlocks) }, 0, text.length);
}

function settingsAmong(candidates: Candidate[]): Map<string, Setting> | undefined {
  const settings = new Map<string, Setting>();
  for (const { declaration, entry } of candidates) {
    const { name, isCustom } = declaration.property;
    if (!isCustom) continue;
    const known = settings.get(name);
    if (!entry || entry.inlines) settings.set(name, { declaration, rivals: [] });
    else if (!known) settings.set(name, { declaration: undefined, rivals: [declaration] });
    else if (declaration.value !== known.declaration?.value) known.rivals.push(declaration);
  }
  return settings.size > 0 ? settings : undefined;
}
