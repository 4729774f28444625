import { attributeKey } from '@inlinery/html';
import type { CascadedStyle } from '../cascade/cascaded-style.js';
import type { DocumentStyles } from '../cascade/document-styles.js';
import type { Element } from '../document/element.js';
import type { AttributeSite } from '../document/tag-template.js';
import type { Email } from '../email.js';
import type { Rewriter } from '../rewriter.js';
import { addDerivedAttributes, addTableAttributes } from './derived-attributes.js';
import { type InlineDeclaration, type InlineStyle, inlineStyleOf } from './inline-style.js';

const NO_DECLARATIONS: readonly InlineDeclaration[] = [];
const NO_STYLES: InlineStyle[] = [];
/** Past this, a style forgets what it came to in other contexts. */
const MOST_CONTEXTS = 64;

/** Writes the `style` attributes of one email, and those that derive from them. */
export class AttributeWriter {
  readonly #email: Email;
  readonly #styles: DocumentStyles;
  readonly #rewriter: Rewriter | undefined;
  /** The rewriter's context for each element. */
  readonly #contexts: unknown[] = [];
  #length = 0;

  constructor(email: Email, styles: DocumentStyles) {
    this.#email = email;
    this.#styles = styles;
    this.#rewriter = email.rewriters.find((rewriter) => rewriter.rewriteDeclarations);
  }

  write(): void {
    const email = this.#email;
    const rewriter = this.#rewriter;
    if (rewriter?.contextOf) this.#findContexts(rewriter);
    for (const element of email.document.elements) {
      if (element.isBare) continue;
      const style = this.#styles.byElement[element.index];
      const declarations = style ? this.#writeStyle(element, style).declarations : NO_DECLARATIONS;
      if (email.settings.applyTableAttributes && element.name === 'table' && element.node) {
        addTableAttributes(element.node, declarations);
      }
      if (element.node && !element.isMetadata) {
        rewriter?.rewriteElement?.(element, declarations, this.#contexts[element.index], email);
      }
    }
  }

  #writeStyle(element: Element, style: CascadedStyle): InlineStyle {
    const sites = element.styleSites;
    const alternatives = sites ? this.#writeAlternatives(element, sites) : NO_STYLES;
    const inline = this.#writeSite(element, style, sites?.at(-1));
    const isStyled = this.#rewriter !== undefined || style.declaredStyle.matched.inlines;
    if (element.node && inline.text !== '' && isStyled) {
      addDerivedAttributes(element, style, inline, this.#email, alternatives);
    }
    return inline;
  }

  /** Writes each conditional `style` but the last. */
  #writeAlternatives(element: Element, sites: AttributeSite[]): InlineStyle[] {
    const styles = this.#styles.bySite.get(element)!.slice(0, -1);
    return styles.map((style, index) => this.#writeSite(element, style, sites[index]));
  }

  #writeSite(element: Element, style: CascadedStyle, site: AttributeSite | undefined): InlineStyle {
    const inline = this.rewritten(inlineStyleOf(style, this.#styles.set, this.#email.settings), element);
    const { text } = inline;
    if (text === (site ? site.value : element.ownStyle)) return inline;
    this.#email.source.checkLength((this.#length += text.length));
    const node = (element.node ??= { tag: element.name });
    if (node.attrs) node.attrs[site?.key ?? attributeKey(node, 'style') ?? 'style'] = text;
    else node.attrs = { style: text };
    return inline;
  }

  /** What the rewriter makes of a style on an element, or on one of its pseudo-elements. */
  rewritten(inline: InlineStyle, element: Element): InlineStyle {
    if (!this.#rewriter) return inline;
    const context = this.#contexts[element.index];
    let result = inline.rewritten?.get(context);
    if (!result) {
      result = inline.with(
        this.#rewriter.rewriteDeclarations!(inline.declarations, context),
        this.#email.settings,
      );
      if (!inline.rewritten || inline.rewritten.size >= MOST_CONTEXTS) inline.rewritten = new Map();
      inline.rewritten.set(context, result);
    }
    return result;
  }

  #findContexts(rewriter: Rewriter): void {
    const { document, settings } = this.#email;
    for (const element of document.elements) {
      const style = this.#styles.byElement[element.index];
      const declarations = style
        ? inlineStyleOf(style, this.#styles.set, settings).declarations
        : NO_DECLARATIONS;
      const parent = element.parent && this.#contexts[element.parent.index];
      this.#contexts.push(rewriter.contextOf!(element, declarations, parent));
    }
  }
}
