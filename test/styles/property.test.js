import fc from 'fast-check';
import { createStyleInliner } from 'inlinery';
import { expect } from 'vitest';
import { expectSameStyles, testInBrowser } from '../support/browser.js';
import { randomMail } from './random-mails.js';

const numRuns = 30 * Number(process.env.INLINERY_PROPERTY_SCALE ?? 1);

testInBrowser(
  'random sheets on random trees compute the same styles in Chromium, unless a warning says otherwise',
  async () => {
    const inliner = createStyleInliner();
    let inexact = 0;
    const property = fc.asyncProperty(randomMail, async (html) => {
      const { code, warnings } = inliner.inlineSync(html);
      expect(inliner.inlineSync(html).code).toBe(code);
      if (warnings.some((warning) => warning.code === 'INEXACT')) inexact++;
      else await expectSameStyles(html, code);
    });
    await fc.assert(property, { seed: 4, numRuns, endOnFailure: true });
    expect(inexact).toBeLessThan(numRuns / 10);
  },
  numRuns * 10_000,
);
