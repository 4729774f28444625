import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { inlineSheet, Resolver, runSync } from '../src/index.js';
import { isInside, locationOf, urlOf } from '../src/node/paths.js';
import { folderWith, png, pngUri, resolve } from './folder.js';

function siteBesideSecret(files = {}) {
  const folder = folderWith({
    'secret.png': png,
    'secret.less': '.secret { a: b }',
    'site-other/secret.png': png,
    'site/a.png': png,
    ...files,
  });
  fs.symlinkSync(`${folder}/secret.png`, `${folder}/site/link.png`);
  fs.symlinkSync(folder, `${folder}/site/up`);
  return { folder, cwd: `${folder}/site` };
}

test('no spelling leads out of the allowed folders, and the refusal is never silent', () => {
  const { folder, cwd } = siteBesideSecret();
  const ways = [
    '../secret.png',
    '..\\secret.png',
    '%2e%2e/secret.png',
    '..%2fsecret.png',
    '..%5csecret.png',
    '/../secret.png',
    '../site-other/secret.png',
    'link.png',
    'up/secret.png',
    `${folder}/secret.png`,
    pathToFileURL(`${folder}/secret.png`).href,
  ];
  for (const url of ways) {
    expect(resolve(url, { cwd, errors: 'ignore' }), url).toMatchObject({
      uri: undefined,
      warnings: [{ code: 'NOT_ALLOWED' }],
    });
  }
  expect(resolve('link.png', { cwd, allow: [folder] }).uri).toBe(pngUri);
  expect(resolve('up/site/a.png', { cwd }).uri).toBe(pngUri);
});

test('hooks.load is not asked for a file that may not be read', () => {
  const load = vi.fn((location) => fs.readFileSync(location));
  expect(resolve('../secret.png', { cwd: siteBesideSecret().cwd, hooks: { load } }).record.code).toBe(
    'NOT_ALLOWED',
  );
  expect(load).not.toHaveBeenCalled();
});

test('secrets are refused inside the allowed folders, also through a link', () => {
  const key = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
  const files = {
    '.env': 'A=1',
    '.env.local': 'A=1',
    '.git/config': '',
    '.npmrc': '',
    id_rsa: '',
    'tls.pem': key,
    'key.js': key,
    'account.json': JSON.stringify({ key }),
  };
  const cwd = folderWith(files);
  fs.symlinkSync(`${cwd}/.env`, `${cwd}/logo.png`);
  for (const url of [...Object.keys(files), 'logo.png'])
    expect(resolve(url, { cwd }).record.code, url).toBe('NOT_ALLOWED');
});

test('a script that only mentions a key header is read', () => {
  const cwd = folderWith({
    'rsa.js': 'function toPem(body) { return "-----BEGIN RSA PRIVATE KEY-----\\n" + body }',
  });
  expect(resolve('rsa.js', { cwd }).record.status).toBe('inlined');
});

test('a folder, a named pipe and a loop of links are clear errors', () => {
  const cwd = folderWith({ 'folder.png/a': '' });
  execFileSync('mkfifo', [`${cwd}/pipe.png`]);
  fs.symlinkSync('loop.png', `${cwd}/loop.png`);
  const reason = (url) => resolve(url, { cwd }).warnings[0].reason;
  expect(reason('folder.png')).toContain('is a folder');
  expect(reason('pipe.png')).toContain('is a named pipe');
  expect(reason('loop.png')).toContain('loop of symbolic links');
});

describe('LESS', () => {
  test.each([
    '@import "../secret";',
    '@import (inline) "../secret.png";',
    '@import "up/secret.less";',
    'a { b: data-uri("../secret.png") }',
    'a { b: image-width("../secret.png") }',
    '@plugin "plugin.js";',
  ])('%s is refused', (less) => {
    const { cwd } = siteBesideSecret({ 'site/a.less': less, 'site/plugin.js': 'throw new Error("ran")' });
    const source = new Resolver({ cwd, errors: 'throw' }).open();
    const compile = () => runSync(inlineSheet(runSync(source.load({ url: 'a.less', kind: 'style' }))));
    expect(compile).toThrow(expect.objectContaining({ code: 'NOT_ALLOWED' }));
  });
});

describe('Windows paths', () => {
  const { win32 } = path;
  test('go to URLs and back', () => {
    const page = urlOf('C:\\My Site\\c#\\index.html', win32);
    expect(page.href).toBe('file:///C:/My%20Site/c%23/index.html');
    expect(locationOf(new URL('..\\img/a%20b.png?v=1', page), win32)).toBe('C:\\My Site\\img\\a b.png');
    expect(locationOf(new URL('../../../../a.png', page), win32)).toBe('C:\\a.png');
  });

  test('are compared without regard to case, and by whole names', () => {
    expect(isInside('c:\\site\\A.png', 'C:\\Site', win32)).toBe(true);
    expect(isInside('C:\\site2\\a.png', 'C:\\site', win32)).toBe(false);
    expect(isInside('D:\\site\\a.png', 'C:\\', win32)).toBe(false);
  });
});
