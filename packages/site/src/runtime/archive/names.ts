/** The files that a static host tries for a decoded path from its folder, in order. */
export function namesFor(path: string): string[] {
  const name = path.normalize().replace(/\/+/g, '/').replace(/^\//, '');
  const folder = name && !name.endsWith('/') ? `${name}/` : name;
  return [name, `${name}.html`, `${folder}index.html`, `${folder}index.htm`];
}

export function withoutHash({ href }: { href: string }): string {
  return href.split('#')[0];
}
