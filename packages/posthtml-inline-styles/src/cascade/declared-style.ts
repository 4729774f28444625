import { decodeAttribute } from '@inlinery/html';
import { type Block, type Declaration, readDeclarations } from '../css/declarations.js';
import { maskCode } from '../css/template-code.js';
import type { Settings } from '../settings.js';
import type { DeclaredValue, MatchedRules } from './matched-rules.js';
import type { CascadedStyle } from './cascaded-style.js';
import { type VariableDeclarations, type VariableScope, variablesSetIn } from './variables.js';

const NONE: readonly Declaration[] = [];

/** All declarations that apply to an element, from stylesheets and from its own `style`. Like elements share it. */
export class DeclaredStyle {
  readonly matched: MatchedRules;
  /** The attribute as written. */
  readonly own: string;
  readonly ownDeclarations: readonly Declaration[];
  /** The attribute holds what cannot be taken apart safely, so it stays whole, and last. */
  readonly isSealed: boolean;
  /** The strongest comes last. */
  readonly declaredValues: DeclaredValue[];
  readonly usesVariables: boolean;
  readonly variables: Map<string, VariableDeclarations> | undefined;
  /** The element's scope, by its parent's. */
  scopes: Map<VariableScope, VariableScope> | undefined;
  /** What is written: one for all scopes, unless it uses variables. */
  cascadedStyle: CascadedStyle | undefined;
  cascadedStyles: Map<VariableScope, CascadedStyle> | undefined;
  /** The same for an element that gets no attributes. */
  bareStyles: Map<VariableScope, CascadedStyle> | undefined;

  constructor(matched: MatchedRules, own: string, settings: Settings) {
    const { declaredValues, normalCount } = matched;
    this.matched = matched;
    this.own = own;
    if (own === '') {
      this.ownDeclarations = NONE;
      this.isSealed = false;
      this.declaredValues = declaredValues;
    } else {
      const { declarations, problems, isOpen } = readOwnStyle(own, settings);
      this.ownDeclarations = declarations;
      this.isSealed = isOpen || problems.length > 0 || declarations.at(-1)?.property.name === '';
      this.declaredValues = declaredValues.slice(0, normalCount);
      for (const declaration of declarations) {
        if (!declaration.important) this.declaredValues.push({ declaration, rule: undefined });
      }
      for (const declared of declaredValues.slice(normalCount)) this.declaredValues.push(declared);
      for (const declaration of declarations) {
        if (declaration.important) this.declaredValues.push({ declaration, rule: undefined });
      }
    }
    this.usesVariables =
      matched.variableReaders.length > 0 ||
      this.declaredValues.some(({ declaration }) => declaration.usesVariables);
    this.variables =
      matched.declaresVariables || own.includes('--') ? variablesAmong(this.declaredValues) : undefined;
  }
}

function readOwnStyle(raw: string, { codeBlocks }: Settings): Block {
  const text = raw.includes('&') ? codeBlocks.mapText(raw, decodeAttribute) : raw;
  return readDeclarations({ text, masked: maskCode(text, codeBlocks) }, 0, text.length);
}

function variablesAmong(declaredValues: DeclaredValue[]): Map<string, VariableDeclarations> | undefined {
  const variables = new Map<string, VariableDeclarations>();
  for (const { declaration, rule } of declaredValues) {
    const { name, isCustom } = declaration.property;
    if (name === '') {
      for (const set of variablesSetIn(declaration.value)) {
        if (!variables.has(set)) variables.set(set, { declaration: undefined, rivals: [] });
        variables.get(set)!.rivals.push(declaration);
      }
    }
    if (!isCustom) continue;
    const known = variables.get(name);
    if (!rule || rule.inlines) variables.set(name, { declaration, rivals: [] });
    else if (!known) variables.set(name, { declaration: undefined, rivals: [declaration] });
    else if (declaration.value !== known.declaration?.value) known.rivals.push(declaration);
  }
  return variables.size > 0 ? variables : undefined;
}
