import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import { afterAll } from 'vitest';

const types = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

const servers = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/**
 * A loopback server that lasts until the test file ends. `routes` is one `(request, response)` handler, or
 * maps each path to text, bytes or a handler. `requests` lists the `{ url, headers }` that it has had.
 */
export async function serve(routes) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ url: request.url, headers: request.headers });
    const pathname = request.url.split('?')[0];
    const route = typeof routes === 'function' ? routes : routes[pathname];
    if (typeof route === 'function') return route(request, response);
    if (route === undefined) return response.writeHead(404, { 'content-type': 'text/html' }).end('Not found');
    const type = types[path.extname(pathname)];
    response.writeHead(200, type ? { 'content-type': type } : {}).end(route);
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  return { host, origin: `http://${host}`, requests, server };
}
