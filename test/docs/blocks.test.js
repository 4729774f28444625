import { expect, test } from 'vitest';
import { blocksOf, matchesOutput } from './blocks.js';

test('tells blocks that run from files, skipped blocks and prose', () => {
  const fenced = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n`;
  const page = [
    fenced('js file=a.js', 'a'),
    fenced('sh', 'b'),
    fenced('text output', 'c'),
    fenced('sh skip', 'd'),
    fenced('html', 'e'),
  ];
  expect(blocksOf(page.join('\n'))).toMatchObject([
    { file: 'a.js', text: 'a\n', runs: false },
    { line: 5, runs: true, output: 'c\n' },
    { runs: false },
    { runs: false },
  ]);
  expect(() => blocksOf(page[4] + page[2])).toThrow('line 4');
});

test('an output must match whole, but for its ellipses', () => {
  expect(matchesOutput('url(data:AAAA)\n', 'url(data:…)')).toBe(true);
  expect(matchesOutput('a\nb\n', 'a')).toBe(false);
  expect(matchesOutput('ab', 'a.')).toBe(false);
});
