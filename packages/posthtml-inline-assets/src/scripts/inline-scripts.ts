import { dataUriOfText, type Resolution, type Task } from '@inlinery/core';
import { contentOffsetOf, removeAttribute, setAttribute } from '@inlinery/html';
import { type Element, offsetIn, textOf } from '../page/elements.js';
import { inDocumentOrder, type Page } from '../page/page.js';
import { addAttributes, fitsSurroundings } from '../page/write.js';
import { attributeOf, has } from '../transforms/row.js';
import { type ScriptType, SOURCE_ATTRIBUTES } from '../transforms/script.js';
import { isShared, type Module, ModuleGraph } from './module-graph.js';
import { type Program, programOfFile } from './program.js';
import { scriptJson } from './script-json.js';

/** A script element with its code, which is either its own text or a file's. */
export interface ScriptEntry {
  element: Element;
  type: ScriptType;
  text: string;
  resolution?: Resolution;
}

interface Linked extends ScriptEntry {
  program: Program | undefined;
  module?: Module;
}

export function* inlineScripts(page: Page): Task<void> {
  if (page.scripts.length === 0) return;
  const graph = new ModuleGraph(page);
  const scripts = inDocumentOrder(page.scripts).map((entry) => withProgram(entry, graph));
  yield* graph.link(scripts.flatMap(({ program }) => program ?? []));

  for (const script of scripts) {
    const { element, text, resolution, program, module } = script;
    const code = program ? graph.codeOf(program) : text;
    if (module && isShared(module)) {
      writeFile(script, `import ${scriptJson(module.key)};`);
    } else if (resolution) {
      writeFile(script, script.type === 'classic' ? withOwnAddress(code, program as Program) : code);
    } else if (code !== text) {
      writeText(element, code);
    }
  }
  graph.writeImportMap();
}

function withProgram(entry: ScriptEntry, graph: ModuleGraph): Linked {
  const { element, type, text, resolution } = entry;
  if (type === 'data') return { ...entry, program: undefined };
  if (!resolution) {
    const offset = element.isDetached ? undefined : contentOffsetOf(element.node);
    return { ...entry, program: { text, source: element.source, isModule: type === 'module', offset } };
  }
  if (type !== 'module') return { ...entry, program: programOfFile(resolution, false, text) };
  const module = graph.entry(resolution, text);
  return { ...entry, program: module.program, module };
}

/** A script that reads its own `src`, for its options or to find its files, goes on seeing the one it had. */
function withOwnAddress(code: string, { address, source }: Program): string {
  const read = code.includes('currentScript') ? /currentScript[^]{0,200}?\.src\b/.exec(code) : null;
  if (!read) return code;
  source.warn(
    'DYNAMIC_REFERENCE',
    'The script reads its own address, and what it may load from there is not inlined',
    { offset: read.index },
  );
  const [hashbang = ''] = /^#!.*\n/.exec(code) ?? [];
  const isStrict = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(["'])use strict\1/.test(
    code.slice(hashbang.length, 16_384),
  );
  const define = `Object.defineProperty(document.currentScript, "src", { value: new URL(${scriptJson(address)}, document.baseURI).href });`;
  return `${isStrict ? '"use strict";' : ''}${define}${code.slice(hashbang.length)}`;
}

function writeFile(script: Linked, code: string): void {
  const { element, type, resolution } = script;
  const { node, page } = element;
  const attribute = attributeOf(node, SOURCE_ATTRIBUTES);
  if (canBeText(script, code)) {
    removeAttribute(node, attribute);
    writeText(element, code);
  } else {
    setAttribute(
      node,
      attribute,
      dataUriOfText(code, type === 'data' ? (resolution as Resolution).asset.type : 'text/javascript'),
    );
    page.needs.push({ directive: 'script-src', node });
  }
  addAttributes(element, 'script');
  if (has(node, 'data-main')) {
    const details = { offset: offsetIn(element, 'data-main'), hint: 'Bundle the AMD modules first' };
    element.source.warn('DYNAMIC_REFERENCE', 'What data-main loads at run time is not inlined', details);
  }
}

function writeText({ node, page }: Element, text: string): void {
  node.content = [text];
  page.needs.push({ directive: 'script-src', node, text });
}

/** No escape keeps every program the same (think of `String.raw`), so what text cannot say goes in a data URI. */
function canBeText({ element, type }: Linked, code: string): boolean {
  const { node, page } = element;
  // Text has no load event, and a classic script's runs at once.
  if (has(node, 'onload') || (type === 'classic' && has(node, 'defer', 'async'))) return false;
  // A browser does not run the element's own content, but the script may read its settings from it.
  const ownContent = textOf(node);
  if (
    /\S/.test(ownContent) &&
    (ownContent.includes('<') || /currentScript|getElementsByTagName/.test(code))
  ) {
    return false;
  }
  if (code.includes('currentScript') && /currentScript[^]{0,200}?getAttribute\(.src/.test(code)) return false;
  if (!page.isUnicode && /[^\0-\x7f]/.test(code)) return false;
  // After <!--, a <script makes the parser pass over the real end tag.
  const comment = code.indexOf('<!--');
  if (/<\/script|\0/i.test(code) || (comment >= 0 && /<script/i.test(code.slice(comment)))) return false;
  return fitsSurroundings(element, code);
}
