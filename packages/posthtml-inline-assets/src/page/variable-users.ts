import { decodeText, type Source, type Task } from '@inlinery/core';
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

  /** Takes the elements before any is changed. */
  constructor(elements: Element[]) {
    for (const element of elements) {
      const { tag, node } = element;
      const css = tag === 'style' ? textOf(node) : getAttribute(node, 'style');
      if (css?.includes('var(')) this.#users.push({ element, css });
      if (tag === 'link' && relationsOf(node).includes('stylesheet'))
        this.#users.push({ element, href: getAttribute(node, 'href') });
    }
  }

  /** The base URL of the first CSS in the page that passes the test. */
  *baseOf(uses: (css: string) => boolean): Task<URL | undefined> {
    for (const { element, css, href } of this.#users) {
      if (css !== undefined && uses(css)) return element.source.urlOf('');
      const sheet = href ? yield* peek(element.source, href) : undefined;
      if (sheet && uses(sheet.css)) return sheet.url;
    }
    return undefined;
  }
}

function* peek(source: Source, url: string): Task<{ css: string; url: URL } | undefined> {
  const resolution = yield* source.unreported().load({ url, kind: 'style', optional: true });
  return resolution && { css: decodeText(resolution.asset, 'css').text, url: resolution.url };
}
