/** Chromium drops a longer custom property, and a longer value that has a `var()`. */
export const LONGEST_VARIABLE_VALUE = 2 ** 21;

/** A browser resolves a `url()` in a custom property against the stylesheet or page that uses the property. */
export class VariableUsers<User> {
  readonly #users = new Map<string, Set<User>>();
  /** A registered property has its value computed where it is declared. */
  readonly #registered = new Set<string>();

  /** Notes the properties that some CSS, or a page with CSS in it, reads or registers. */
  add(user: User, text: string): void {
    for (const [, name] of text.matchAll(/@property\s+(--[\w\-\x80-\uffff]+)/gi)) this.#registered.add(name);
    for (const name of variablesReadIn(text)) {
      this.#users.set(name, (this.#users.get(name) ?? new Set()).add(user));
    }
  }

  /** Those that the URL is resolved against. `declarer` comes first, if it is one of them. */
  of(name: string, declarer: User): User[] {
    const users = this.#registered.has(name) ? undefined : this.#users.get(name);
    return !users ? [declarer] : users.has(declarer) ? [declarer, ...users] : [...users];
  }
}

/** The custom properties that some CSS reads with `var()`. */
export function variablesReadIn(css: string): Set<string> {
  return new Set(Array.from(css.matchAll(/var\(\s*(--[\w\-\x80-\uffff]+)/gi), ([, name]) => name));
}
