import { findBrowser } from 'inlinery/verify';
import { chromium } from 'playwright-core';
import { afterAll } from 'vitest';

/** An offline page for the tests of one suite, to ask the browser's parsers. It opens when first used. */
export function blankPage() {
  let browser;
  let page;
  afterAll(() => browser?.close());
  return {
    async evaluate(script, argument) {
      browser ??= await chromium.launch({
        executablePath: findBrowser(),
        args: ['--host-resolver-rules=MAP * ~NOTFOUND'],
      });
      if (!page) {
        page = await browser.newPage({ offline: true });
        await page.setContent('<!doctype html>');
      }
      return page.evaluate(script, argument);
    },
  };
}
