import { hashOf, type Task } from '@inlinery/core';
import { getAttribute, type Node } from '@inlinery/html';
import { type Element, offsetIn } from './elements.js';
import type { Page } from './page.js';

type Directive =
  | 'script-src'
  | 'style-src'
  | 'worker-src'
  | 'frame-src'
  | 'object-src'
  | 'manifest-src'
  | 'img-src'
  | 'font-src'
  | 'media-src';

/** Something new in the page that a policy may block: an inline text, or without one a data URI. */
export interface Need {
  directive: Directive;
  text?: string;
  /** The element, whose nonce may let it through. */
  node?: Node;
}

/** https://w3c.github.io/webappsec-csp/#directive-fallback-list */
const FALLBACKS: Partial<Record<Directive, string[]>> = {
  'script-src': ['script-src-elem', 'script-src'],
  'style-src': ['style-src-elem', 'style-src'],
  'worker-src': ['worker-src', 'child-src', 'script-src'],
  'frame-src': ['frame-src', 'child-src'],
};

const DIRECTIVE_OF_KIND: Record<string, Directive | undefined> = {
  image: 'img-src',
  font: 'font-src',
  media: 'media-src',
};

/** The Content-Security-Policy that an element sets, if it is such a `<meta>`. */
export function policyOf({ tag, node, isInert }: Element): string | undefined {
  const isPolicy =
    tag === 'meta' &&
    !isInert &&
    getAttribute(node, 'http-equiv')?.toLowerCase() === 'content-security-policy';
  return isPolicy ? (getAttribute(node, 'content') ?? '') : undefined;
}

/** Warns of each policy in the page that would block the result, and says what to add to it. */
export function* checkSecurityPolicy(page: Page): Task<void> {
  for (const element of page.elements) {
    const policy = policyOf(element);
    if (policy === undefined) continue;
    const sources = yield* missingSources(parsePolicy(policy), needsOf(page));
    const additions = Object.entries(sources).map(([directive, list]) => `${directive} ${list.join(' ')}`);
    if (additions.length === 0) continue;
    const details = { offset: offsetIn(element), sources, hint: `Add to it: ${additions.join('; ')}` };
    element.source.warn('CSP', "The page's Content-Security-Policy blocks what was inlined", details);
  }
}

function needsOf(page: Page): Need[] {
  const inlined = page.source.report().assets.filter(({ status }) => status === 'inlined');
  const directives = new Set(inlined.map(({ kind }) => DIRECTIVE_OF_KIND[kind]));
  return [
    ...page.needs,
    ...[...directives].filter((directive) => directive !== undefined).map((directive) => ({ directive })),
  ];
}

function parsePolicy(policy: string): Map<string, string[]> {
  const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/));
  // Of two directives of one name, the first counts.
  return new Map(directives.reverse().map(([name, ...sources]) => [name.toLowerCase(), sources]));
}

function* missingSources(policy: Map<string, string[]>, needs: Need[]): Task<Record<string, string[]>> {
  const missing = new Set<string>();
  for (const { directive, text, node } of needs) {
    const name = [...(FALLBACKS[directive] ?? [directive]), 'default-src'].find((candidate) =>
      policy.has(candidate),
    );
    const sources = name && policy.get(name);
    if (!sources || (node && sources.includes(`'nonce-${getAttribute(node, 'nonce')}'`))) continue;
    // A hash in default-src would switch off an 'unsafe-inline' that other kinds rely on.
    const target = name === 'default-src' ? directive : name;
    const keywords = sources.map((source) => source.toLowerCase());
    if (text === undefined) {
      if (!keywords.includes('data:')) missing.add(`${target} data:`);
      continue;
    }
    const isStrict = keywords.some((source) => /^'(?:nonce-|sha\d+-|strict-dynamic)/.test(source));
    if (!isStrict && keywords.includes("'unsafe-inline'")) continue;
    // The hash is of the text as the HTML parser leaves it.
    const hash = `'${yield* hashOf(text.replace(/\r\n?/g, '\n'))}'`;
    if (!sources.includes(hash)) missing.add(`${target} ${hash}`);
  }
  const byDirective: Record<string, string[]> = {};
  for (const [directive, source] of [...missing].sort().map((entry) => entry.split(' '))) {
    (byDirective[directive] ??= []).push(source);
  }
  return byDirective;
}
