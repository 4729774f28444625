import { dataUriOfText, each, type Edit, inlineSheet, type Resolution, type Task } from '@inlinery/core';
import { getAttribute } from '@inlinery/html';
import type { Page } from '../page/page.js';
import type { Link } from './find-links.js';
import { ImportMap, isUrlLike, type Target } from './import-map.js';
import { linksOf, offsetOfLink, type Program, programOfFile, rewriteProgram, withName } from './program.js';
import { scriptJson } from './script-json.js';
import { sheetLoader, sheetUrlsOf } from './vite.js';

/** One instance of a module, as a browser keys it: by its whole URL. */
export interface Module {
  /** The bare specifier by which the import map knows it. */
  key: string;
  /** Its URL as the page would write it. */
  address: string;
  /** How many script elements and imports name it. */
  uses: number;
  isImported: boolean;
  program?: Program;
  /** The data URI of a module that is no JavaScript. */
  uri?: string;
}

interface Request {
  module: Module;
  target: Target;
  offset: number | undefined;
  /** A sheet that Vite's helper would add to the page. */
  isLazySheet: boolean;
}

/**
 * Keeps ES modules as they are, cycles and single instances included, without bundling: each becomes a data
 * URI in an import map, and each specifier becomes that entry's key.
 */
export class ModuleGraph {
  readonly #page: Page;
  readonly #modules = new Map<string, Module>();
  readonly #links = new Map<Program, Link[]>();
  /** What each import of each program stands for. */
  readonly #imported = new Map<Program, Map<Link, Module[]>>();
  readonly #code = new Map<Program, string>();
  #importMap: ImportMap | undefined;
  #linkedSheets: Set<string | undefined> | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  /** The module of a script element. */
  entry(resolution: Resolution, text: string): Module {
    const module = this.#moduleAt({ url: resolution.reference.url, source: resolution.source });
    module.program ??= programOfFile(resolution, true, text);
    module.uses++;
    return module;
  }

  /** Loads all that the programs import, a level at a time so that the outcome never depends on timing. */
  *link(programs: Program[]): Task<void> {
    for (let level = [...new Set(programs)]; level.length;) {
      const requests = level.flatMap((program) => this.#requestsOf(program));
      level = (yield* each(requests, (request) => this.#load(request))).filter(
        (program) => program !== undefined,
      );
    }
    const linked = [...this.#links];
    const code = yield* each(linked, ([program, links]) =>
      rewriteProgram(program, this.#page, links, (link) => this.#rewriteImport(program, link, links)),
    );
    linked.forEach(([program], index) => this.#code.set(program, code[index]));
  }

  codeOf(program: Program): string {
    return this.#code.get(program) ?? program.text;
  }

  writeImportMap(): void {
    const imports: Record<string, string> = {};
    for (const module of this.#modules.values()) {
      const { key, address, program, uri } = module;
      if (!isShared(module)) continue;
      if (program) imports[key] = dataUriOfText(withName(this.codeOf(program), address), 'text/javascript');
      else if (uri) imports[key] = uri;
      else if (key.startsWith('~')) imports[key] = isUrlLike(address) ? address : `./${address}`;
    }
    if (Object.keys(imports).length) this.#map.write(imports);
  }

  get #map(): ImportMap {
    return (this.#importMap ??= new ImportMap(this.#page));
  }

  #moduleAt({ url, source, key }: Target, role = ''): Module {
    const id = role + (source.urlOf(url)?.href ?? url);
    let module = this.#modules.get(id);
    if (!module) {
      const address = source.rebase(url).replace(/^\.\//, '');
      this.#modules.set(id, (module = { key: `~${role}${address}`, address, uses: 0, isImported: false }));
    }
    if (key) module.key = key;
    return module;
  }

  #requestsOf(program: Program): Request[] {
    const links = linksOf(program);
    const imported = new Map<Link, Module[]>();
    const requests: Request[] = [];
    this.#links.set(program, links);
    this.#imported.set(program, imported);
    for (const link of links) {
      const isLazySheet = link.type === 'vite-preload';
      const modules = this.#targetsOf(link, program).map((target) => {
        const module = this.#moduleAt(target, isLazySheet ? 'sheet/' : '');
        const offset = target.source === program.source ? offsetOfLink(program, link) : undefined;
        if (module.uses++ === 0) requests.push({ module, target, offset, isLazySheet });
        return module;
      });
      imported.set(link, modules);
    }
    return requests;
  }

  #targetsOf(link: Link, { source }: Program): Target[] {
    if (link.type === 'vite-preload') {
      // The helper passes over a sheet that the page links itself.
      this.#linkedSheets ??= new Set([
        ...this.#page.source
          .report()
          .assets.filter(({ kind }) => kind === 'style')
          .map(({ location }) => location),
        ...this.#page.elements
          .filter(({ tag }) => tag === 'link')
          .map((link) => link.source.locate(getAttribute(link.node, 'href') ?? '')),
      ]);
      const urls = sheetUrlsOf(link, source.urlOf(''));
      return urls
        .filter((url) => !this.#linkedSheets?.has(source.locate(url)))
        .map((url) => ({ url, source }));
    }
    if (link.type !== 'import' || this.#page.settings.transforms.isOff('module')) return [];
    const target = this.#map.resolve(link.specifier, source);
    if (!target) {
      source.skip({ url: link.specifier, kind: 'script' }, 'a bare specifier that no import map knows');
    }
    return target && !/^data:/i.test(target.url) ? [target] : [];
  }

  *#load({ module, target, offset, isLazySheet }: Request): Task<Program | undefined> {
    const resolution = yield* target.source.load({
      url: target.url,
      kind: isLazySheet ? 'style' : 'script',
      offset,
    });
    const type = resolution?.asset.type;
    const sheet =
      resolution && type === 'text/css' ? dataUriOfText(yield* inlineSheet(resolution), type) : undefined;
    if (isLazySheet) {
      module.uri = dataUriOfText(
        withName(sheetLoader(sheet ?? module.address), module.address),
        'text/javascript',
      );
      this.#page.needs.push({ directive: 'style-src' });
    } else if (sheet || type === 'application/json' || type === 'application/wasm') {
      module.uri = sheet ?? resolution?.dataUri();
    } else if (resolution) {
      module.program = programOfFile(resolution, true);
    }
    return module.program;
  }

  #rewriteImport(program: Program, link: Link, links: Link[]): Edit[] {
    const modules = this.#imported.get(program)?.get(link) ?? [];
    const { start, end } = link;
    if (link.type === 'import') {
      const [module] = modules;
      if (!module) return [];
      const worksAsItIs =
        !program.source.isMoved || (link.specifier === module.address && /^https?:/.test(module.address));
      if (!module.program && !module.uri && worksAsItIs) return [];
      module.isImported = true;
      return link.specifier === module.key ? [] : [{ start, end, text: scriptJson(module.key) }];
    }

    for (const module of modules) module.isImported = true;
    const sheets = modules.map(({ key }) => `import(${scriptJson(key)})`).join(', ');
    const previous = links
      .slice(0, links.indexOf(link))
      .findLast(({ type }) => type === 'import' || type === 'vite-preload');
    const call = previous?.type === 'import' ? previous.call : undefined;
    if (!sheets || !call) return [{ start, end, text: sheets ? `(${sheets}, [])` : '[]' }];
    return [
      { start: call.start, end: call.start, text: `Promise.all([${sheets}]).then(() => ` },
      { start: call.end, end: call.end, text: ')' },
      { start, end, text: '[]' },
    ];
  }
}

/** A module that more than its one script element needs must live in the import map, to run only once. */
export function isShared({ isImported, uses, program }: Module): boolean {
  return isImported || (uses > 1 && program !== undefined);
}
