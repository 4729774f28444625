import { once } from 'node:events';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import path from 'node:path';
import { generate } from 'selfsigned';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { runInlinery } from '../support/command.js';
import { serve } from '../support/server.js';
import { makeSite } from '../support/site.js';
import { answer, image, inlinedImage, inlineImage } from './loading.js';

const basic = (text) => `Basic ${Buffer.from(text).toString('base64')}`;

test('http goes to HTTP_PROXY, with its password', async () => {
  const proxy = await serve(answer(200, {}, image));
  const site = await serve({});
  vi.stubEnv('HTTP_PROXY', `http://me:p%40ss@${proxy.host}`);
  expect((await inlineImage(`${site.origin}/a.png?v=1`)).code).toBe(inlinedImage);
  expect(proxy.requests).toMatchObject([
    {
      url: `${site.origin}/a.png?v=1`,
      headers: { host: site.host, 'proxy-authorization': basic('me:p@ss') },
    },
  ]);
  expect(site.requests).toEqual([]);
});

test('a host in NO_PROXY is asked directly', async () => {
  const proxy = await serve({});
  const site = await serve({ '/a.png': image });
  vi.stubEnv('HTTP_PROXY', proxy.origin);
  vi.stubEnv('NO_PROXY', site.host);
  expect((await inlineImage(`${site.origin}/a.png`)).code).toBe(inlinedImage);
  expect(proxy.requests).toEqual([]);
});

test.each(['127.0.0.1', 'localhost'])('remote: true does not ask a proxy for %s', async (name) => {
  const proxy = await serve(answer(200, {}, image));
  vi.stubEnv('HTTP_PROXY', proxy.origin);
  const { warnings } = await inlineImage(`http://${name}:${proxy.server.address().port}/a.png`, {
    remote: true,
  });
  expect(warnings).toMatchObject([{ code: 'NOT_ALLOWED' }]);
  expect(proxy.requests).toEqual([]);
});

describe('https', () => {
  let server, host, trusted;
  const received = [];

  beforeAll(async () => {
    const { private: key, cert } = await generate([{ name: 'commonName', value: 'localhost' }], {
      algorithm: 'sha256',
      extensions: [{ name: 'subjectAltName', altNames: [{ type: 2, value: 'localhost' }] }],
    });
    server = createServer({ key, cert }, (request, response) => {
      received.push(request.headers);
      response.end(image);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host = `localhost:${server.address().port}`;
    trusted = { NODE_EXTRA_CA_CERTS: path.join(makeSite({ 'ca.pem': cert }), 'ca.pem') };
  });
  afterAll(() => server.close().closeAllConnections());

  // Node reads NODE_EXTRA_CA_CERTS only as it starts.
  const inlineByCommand = (from, env) =>
    runInlinery(['assets', '-', '--remote-host', from], {
      input: `<img src="https://${from}/a.png">`,
      env: { ...trusted, ...env },
    });

  /** Whatever it is asked for, it connects to the server above. */
  async function tunnelProxy() {
    const proxy = await serve({});
    const tunnels = [];
    proxy.server.on('connect', (request, socket) => {
      tunnels.push([request.url, request.headers['proxy-authorization']]);
      const upstream = connect(server.address().port, '127.0.0.1').on('error', () => socket.destroy());
      socket.on('error', () => upstream.destroy()).write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(upstream).pipe(socket);
    });
    return { tunnels, HTTPS_PROXY: `http://me:secret@${proxy.host}` };
  }

  test('loads directly, from a trusted server only', async () => {
    expect((await inlineByCommand(host)).stdout).toBe(inlinedImage);
    expect((await inlineImage(`https://${host}/a.png`)).warnings[0].message).toMatch(/self.signed/);
  });

  test("loads through a tunnel, which the proxy's password does not enter", async () => {
    const { tunnels, HTTPS_PROXY } = await tunnelProxy();
    expect((await inlineByCommand(host, { HTTPS_PROXY })).stdout).toBe(inlinedImage);
    expect(tunnels).toEqual([[host, basic('me:secret')]]);
    expect(received.at(-1).host).toBe(host);
    expect(received.at(-1)).not.toHaveProperty('proxy-authorization');
  });

  test('checks the name on the certificate inside a tunnel', async () => {
    const { HTTPS_PROXY } = await tunnelProxy();
    const { stdout, stderr } = await inlineByCommand(host.replace('localhost', '127.0.0.1'), { HTTPS_PROXY });
    expect(stdout).not.toContain('base64');
    expect(stderr).toContain("does not match certificate's altnames");
  });

  test('names a proxy that refuses', async () => {
    const proxy = await serve({});
    proxy.server.on('connect', (_request, socket) => socket.end('HTTP/1.1 407 Who\r\n\r\n'));
    vi.stubEnv('HTTPS_PROXY', proxy.origin);
    expect((await inlineImage(`https://${host}/a.png`)).warnings[0].message).toContain(
      'the proxy answered 407',
    );
  });
});
