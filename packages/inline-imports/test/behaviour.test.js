import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { evaluate, project, routes } from './project.js';

const numRuns = 60 * Number(process.env.INLINERY_PROPERTY_SCALE ?? 1);
const macros = `import { $INLINE_FILE, $INLINE_JSON } from '@inlinery/inline-imports';\n`;
const png = Buffer.from('89504e470d0a1a0a00ff', 'hex');
const data = {
  name: 'app',
  secret: 'hunter2',
  deep: { kept: 1, hidden: 'hunter2' },
  list: [{ a: 1, b: 2 }, 3],
};
const files = { 'a.txt': 'hello', 'a.png': png, 'p.json': JSON.stringify(data), 'n.json': '-5' };
const extensions = { '.txt': 'utf8', '.png': 'base64', '.json': 'json' };

describe.each(Object.entries(routes))('by %s', (_, route) => {
  const compile = (code, options, name = 'main.ts') =>
    route(code, { from: project(files)(name), extensions, ...options });
  const exportsOf = (...parameters) => evaluate(compile(...parameters));

  test.each([
    ['utf8', png.toString()],
    ['base64', 'iVBORw0KGgoA/w=='],
    ['base64url', 'iVBORw0KGgoA_w'],
    ['hex', '89504e470d0a1a0a00ff'],
    ['latin1', '\x89PNG\r\n\x1a\n\0\xff'],
    ['dataurl', 'data:image/png;base64,iVBORw0KGgoA/w=='],
    ['bytes', new Uint8Array(png)],
  ])('the format %s', (format, expected) => {
    const options = { extensions: { '.png': format }, onWarning: () => {} };
    expect(exportsOf(`import a from './a.png'; export const v = a;`, options).v).toEqual(expected);
  });

  test.each([
    [`import { default as a } from './a.txt'; export const v = a;`, 'hello'],
    [`import a, * as all from './a.txt'; export const v = [a, all.default];`, ['hello', 'hello']],
    [`import a from './a.txt'; export const v = { a };`, { a: 'hello' }],
    [`import v from './a.txt'; export { v };`, 'hello'],
    [`export const v = a; import a from './a.txt';`, 'hello'],
    [`export const v = f(); import a from './a.txt'; function f() { return a; }`, 'hello'],
    [
      `import a from './a.txt'; namespace N { export const a = 1, b = a; } export const v = N.b + a;`,
      '1hello',
    ],
    [`export { default as v } from './a.txt'; const v = 1;`, 'hello'],
    [`export * as v from './a.txt';`, { default: 'hello' }],
    [`export { name as v } from './p.json';`, 'app'],
    [`import { name, "deep" as d } from './p.json'; export const v = [name, d.kept];`, ['app', 1]],
    [`import * as p from './p.json'; export const v = [p.name, p.default];`, ['app', data]],
    [`import p from './p.json' with { type: 'json' }; export const v = p;`, data],
    [`import p from './n.json' with { type: 'text' }; export const v = p;`, '-5'],
    [`export const v = import('./a.txt').then((module) => module.default);`, 'hello'],
    ['export const v = import(`./n.json`, { with: { type: "text" } });', { default: '-5' }],
  ])('%s', async (code, expected) => {
    expect(await exportsOf(code).v).toEqual(expected);
  });

  test('a default re-export', () => {
    expect(exportsOf(`export { default } from './a.txt';`).default).toBe('hello');
  });

  test('the marker needs no extension, and goes by the type of the file unless it names a format', () => {
    const code = `export { default as text } from './a.txt?__inline';
      export { default as image } from './a.png?__inline';
      export { default as json } from './n.json?__inline';
      export { default as hex } from './a.txt?__inline=hex';`;
    expect({ ...exportsOf(code, { extensions: {}, maxSize: 0 }) }).toEqual({
      text: 'hello',
      image: 'data:image/png;base64,iVBORw0KGgoA/w==',
      json: -5,
      hex: '68656c6c6f',
    });
  });

  test('TSX, with an import as a tag and as an attribute', () => {
    const code = `import Tag from './a.txt';
      const element = <T,>(tag: T, props: object) => [tag, props];
      export const v = <Tag Tag={Tag}>it's import a from './a.txt'</Tag>;`;
    expect(exportsOf(code, {}, 'main.tsx').v).toEqual(['hello', { Tag: 'hello' }]);
  });

  test.each([
    [`import { $INLINE_FILE as read } from '@inlinery/inline-imports'; export const v = read('a.txt');`],
    [`import { $INLINE_FILE } from 'inlinery/inline-imports'; export const v = $INLINE_FILE('./a.txt');`],
    [`import { $INLINE_FILE } from 'ts-transformer-inline-file'; export const v = $INLINE_FILE("./a.txt");`],
    ['import * as m from "@inlinery/inline-imports"; export const v = m.$INLINE_FILE(`./a.txt` as const);'],
  ])('%s', (code) => {
    expect(exportsOf(code).v).toBe('hello');
  });

  test.each([
    [`export const v = (() => $INLINE_JSON('./p.json'))().name;`, 'app'],
    [`export const v = $INLINE_JSON<number>('./n.json').toFixed(1);`, '-5.0'],
    [`export const v = $INLINE_JSON('./n.json') ** 2;`, 25],
    [`export const v = 1-$INLINE_JSON('./n.json');`, 6],
    [`export const v = []\n$INLINE_JSON('./p.json').list.forEach((item) => v.push(item))`, data.list],
    [`export const v = []; if (false) $INLINE_JSON('./p.json').list.forEach((item) => v.push(item))`, []],
  ])('a literal stays an expression: %s', (code, expected) => {
    expect(exportsOf(macros + code).v).toEqual(expected);
  });

  test.each([
    [`const { name } = $INLINE_JSON('./p.json'); export const v = name;`, 'app'],
    [
      `const { deep: { kept } = {}, no = 2 } = $INLINE_JSON('./p.json') as any; export const v = kept + no;`,
      3,
    ],
    [`const { ['name']: a, list: [{ b }] } = $INLINE_JSON('./p.json'); export const v = a + b;`, 'app2'],
    [`const { name: { length }, list: [, c] } = $INLINE_JSON('./p.json'); export const v = length + c;`, 6],
    [`let name; ({ name } = $INLINE_JSON('./p.json')); export const v = name;`, 'app'],
    [`export const v = (({ name } = $INLINE_JSON('./p.json')) => name)();`, 'app'],
  ])('only what is named is embedded: %s', (code, expected) => {
    const compiled = compile(macros + code);
    expect(compiled).not.toContain('hunter2');
    expect(evaluate(compiled).v).toEqual(expected);
  });

  test.each([
    [`const { name, ...rest } = $INLINE_JSON('./p.json'); export const v = { name, ...rest };`, data],
    [`const key = 'secret', { [key]: a } = $INLINE_JSON('./p.json'); export const v = a;`, 'hunter2'],
    [`let name; export const v = ({ name } = $INLINE_JSON('./p.json'));`, data],
    [`const { deep: { kept }, deep } = $INLINE_JSON('./p.json'); export const v = deep;`, data.deep],
  ])('all that can be seen is kept: %s', (code, expected) => {
    expect(exportsOf(macros + code).v).toEqual(expected);
  });

  test.each([
    `return ((M) => M('x'))(own)`,
    `return (({ a: [M = own] }) => M('x'))({ a: [] })`,
    `{ const M = own; return M('x') }`,
    `{ var M = own } return M('x')`,
    `return M('x'); function M(path) { return own(path) }`,
    `return (function M(path) { return path ? own(path) : M('x') })()`,
    `try { throw own } catch (M) { return M('x') }`,
    `for (const M of [own]) return M('x')`,
    `switch (M('./a.txt')) { case 'hello': const M = own; return M('x') }`,
    `return { M: own }.M('x')`,
    `return new (class { constructor(private M) { this.r = M('x') } })(own).r`,
  ])('a shadowing name is left alone: %s', (body) => {
    const code = `import { $INLINE_FILE as M } from '@inlinery/inline-imports';
      const own = (path) => 'own ' + path;
      export const v = [(() => { ${body} })(), M('./a.txt')];`;
    expect(exportsOf(code).v).toEqual(['own x', 'hello']);
  });

  test('a path that is no literal is an error with its position', () => {
    expect(() => compile(`${macros}const path = 'a';\n  $INLINE_FILE(path + '.txt');`)).toThrow(
      expect.objectContaining({ code: 'DYNAMIC_REFERENCE', line: 3, column: 16 }),
    );
  });

  test('the other names of the package stay imported', () => {
    const compiled = compile(`import { $INLINE_FILE, inlineImports } from '@inlinery/inline-imports';
      inlineImports($INLINE_FILE('./a.txt'));`);
    expect(compiled).toContain('require("@inlinery/inline-imports")');
    expect(compiled).not.toContain('$INLINE_FILE');
  });

  test('positions hold after a byte-order mark and astral characters', () => {
    const code = `\ufeff/* 😀é */${macros}import a from './a.txt'; export const v = '😀' + a + $INLINE_FILE('./a.txt');`;
    expect(exportsOf(code).v).toBe('😀hellohello');
  });

  test('any text and any JSON reads back the same', () => {
    const at = project({});
    const awkward = ['</script>', '<!--', '\u2028', '\ufeff', '\r\n', '\\', '${a}', '`', '"', '\0', '$&'];
    const text = fc.array(fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom(...awkward)));
    const code = `${macros}export { default as text } from './t.txt'; export const json = $INLINE_JSON('./j.json');`;
    const property = fc.property(text, fc.json({ stringUnit: 'binary' }), (pieces, value) => {
      const json = `{ "__proto__": ${value}, "numbers": [-0, 1e999, -1e-7, 1e21] }`;
      writeFileSync(at('t.txt'), pieces.join(''));
      writeFileSync(at('j.json'), json);
      const result = evaluate(route(code, { from: at('main.ts'), extensions }));
      expect(result.text).toBe(pieces.join(''));
      expect(Object.entries(result.json)).toEqual(Object.entries(JSON.parse(json)));
    });
    fc.assert(property, { seed: 5, numRuns });
  });
});
