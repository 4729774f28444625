import { runSync } from '@inlinery/core';
import { StyleInliner } from '../src/engine.ts';

export const inline = (html, options) => runSync(new StyleInliner(options).inlineHtml(html, { sync: true }));

/** The result for a sheet and a fragment. */
export const styled = (css, body, options) => inline(`<style>${css}</style>${body}`, options).code;
