import { decodeText, each, run, type Source, type Task, variablesReadIn, wait } from '@inlinery/core';
import { getAttribute } from '@inlinery/html';
import { type Element, relationsOf, textOf } from './elements.js';

interface User {
  element: Element;
  /** The CSS of a `<style>` or `style` attribute, or else the URL of a linked sheet. */
  css?: string;
  href?: string;
}

/** A `url()` in a custom property is resolved where the property is used. This finds that place. */
export class VariableUsers {
  readonly #users: User[] = [];
  #bases: Map<string, URL | undefined> | Promise<Map<string, URL | undefined>> | undefined;

  /** Takes the elements before any is changed. */
  constructor(elements: Element[]) {
    for (const element of elements) {
      const { tag, node } = element;
      const css = tag === 'style' ? textOf(node) : getAttribute(node, 'style');
      if (css?.includes('var(')) this.#users.push({ element, css });
      if (tag === 'link' && relationsOf(node).includes('stylesheet')) {
        this.#users.push({ element, href: getAttribute(node, 'href') });
      }
    }
  }

  /** The base URL of the first CSS in the page that reads the property. */
  *baseOf(name: string): Task<URL | undefined> {
    this.#bases ??= run(this.#findBases());
    return (yield* wait(this.#bases)).get(name);
  }

  *#findBases(): Task<Map<string, URL | undefined>> {
    const texts = yield* each(this.#users, function* ({ element: { source }, css, href }) {
      return href ? yield* peek(source, href) : { css: css ?? '', url: source.urlOf('') };
    });
    const bases = new Map<string, URL | undefined>();
    for (const text of texts) {
      for (const name of variablesReadIn(text?.css ?? '')) if (!bases.has(name)) bases.set(name, text?.url);
    }
    return bases;
  }
}

function* peek(source: Source, url: string): Task<{ css: string; url: URL | undefined } | undefined> {
  const resolution = yield* source.unreported().load({ url, kind: 'style', optional: true });
  return resolution && { css: decodeText(resolution.asset, 'css').text, url: resolution.url };
}
