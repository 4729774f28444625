import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { serve } from '../support/server.js';

const types = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves a folder as the plainest server does: types by extension, and no charset. */
export function serveFolder(folder, typeOf = (file) => types[path.extname(file).toLowerCase()]) {
  return serve((request, response) => {
    const file = path.join(folder, decodeURIComponent(new URL(request.url, 'http://host').pathname));
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return response.writeHead(404).end();
    const type = typeOf(file) ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type }).end(readFileSync(file));
  });
}

/** A site's own server, which also knows the types of its files without an extension. */
export function serveSite(folder) {
  return serveFolder(folder, (file) => {
    if (path.extname(file)) return types[path.extname(file).toLowerCase()];
    const content = readFileSync(file, 'latin1');
    return content.includes('<svg')
      ? types['.svg']
      : /^[\w\s.#]+\{/.test(content)
        ? types['.css']
        : undefined;
  });
}

export function typed(type, body, headers = {}) {
  return (_request, response) => response.writeHead(200, { 'content-type': type, ...headers }).end(body);
}

export function redirect(location) {
  return (_request, response) => response.writeHead(302, { location }).end();
}

export function stop(...servers) {
  for (const { server } of servers) server.close().closeAllConnections();
}
