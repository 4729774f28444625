import { findBrowser } from 'inlinery/verify';
import { chromium } from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';
import { serve } from './server.js';

let launched;
afterAll(async () => (await launched)?.browser.close());

async function launch() {
  const deadEnd = await serve((_request, response) => response.writeHead(502).end());
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    proxy: { server: deadEnd.origin, bypass: '<-loopback>' },
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-quic', '--disable-gpu'],
  });
  return { browser, deadEnd };
}

/**
 * Opens a URL in a tab that lasts until the test ends. It can reach files, the URL's host and the given servers;
 * all else ends at a proxy that forwards nothing. `problems` lists its script errors and failed requests.
 */
export async function openTab(url, servers) {
  const tab = await open(url, servers);
  onTestFinished(() => tab.page.context().close());
  return tab;
}

async function open(url, servers = []) {
  const { browser, deadEnd } = await (launched ??= launch());
  const hosts = [new URL(url).host, ...servers.map(({ host }) => host)].filter(Boolean);
  const context = await browser.newContext({
    proxy: { server: deadEnd.origin, bypass: ['<-loopback>', ...hosts].join(',') },
    viewport: { width: 800, height: 600 },
  });
  const page = await context.newPage();
  const problems = [];
  const isWanted = (request) => !request.url().endsWith('/favicon.ico');
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('requestfailed', (request) => isWanted(request) && problems.push(`failed: ${request.url()}`));
  page.on('response', (response) => {
    if (response.status() >= 400 && isWanted(response))
      problems.push(`${response.status()}: ${response.url()}`);
  });
  await page.goto(String(url), { waitUntil: 'networkidle' });
  return { page, problems };
}

/** The text of every frame, the pixels and the problems of a URL. */
export async function lookAt(url, servers) {
  const { page, problems } = await open(url, servers);
  const texts = page.frames().map((frame) => frame.evaluate(() => document.body?.innerText));
  const picture = (await page.screenshot()).toString('base64');
  const look = { text: await Promise.all(texts), picture, problems: [...problems] };
  await page.context().close();
  return look;
}
