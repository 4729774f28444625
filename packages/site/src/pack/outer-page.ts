import script from '#packed-script';
import { GENERATOR_META } from '@inlinery/core/node';
import { decodeAttribute, escapeText } from '@inlinery/html';

const STYLE = [
  'html,body,iframe{display:block;width:100%;height:100%;margin:0;border:0}',
  'html{overflow:hidden}',
  'p{max-width:36em;margin:0;padding:3em;font:1.1em/1.5 system-ui;animation:hidden 2s}',
  '@keyframes hidden{from,to{opacity:0}}',
].join('');

/**
 * The packed file. The site is in it only as base64, which cannot end an element, and as its escaped title. The
 * notice is no `<noscript>`, as a preview or a server's policy may stop scripts without showing one.
 */
export function outerPage(entryHtml: string, blocks: string[]): string {
  const given = /<title\b[^>]*>([^]*?)<\/title[\s>]/i.exec(entryHtml)?.[1].trim();
  // In ASCII, the result takes one byte a character in memory, and reads alike in any encoding.
  const title = escapeText(decodeAttribute(given || 'A packed site')).replace(
    /[^ -~]/gu,
    (character) => `&#${character.codePointAt(0)};`,
  );
  return [
    '<!doctype html>',
    '<html aria-busy="true">',
    '<meta charset="utf-8">',
    GENERATOR_META,
    `<title>${title}</title>`,
    '<link rel="icon" href="data:,">',
    `<style>${STYLE}</style>`,
    '<noscript><style>p{animation:none}</style></noscript>',
    `<p><b>${title}</b><br>This file holds a whole website, and needs JavaScript to show it. ` +
      'If this message stays, save the file and open it in a web browser.</p>',
    // Chromium parsed 14 MB in about 160 ms as text, and in 220 ms inside <script>.
    ...[script.runtime, ...blocks].map((block) => `<template>${block}</template>`),
    `<script>${script.loader}</script>`,
    '',
  ].join('\n');
}
