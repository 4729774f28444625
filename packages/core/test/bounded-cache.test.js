import { expect, test } from 'vitest';
import { BoundedCache } from '../src/index.js';

test('forgets what was used longest ago, and takes nothing that is heavier than its budget', () => {
  const cache = new BoundedCache(100);
  for (const key of 'abc') cache.set(key, key, 30);
  cache.get('a');
  cache.set('d', 'd', 30);
  cache.set('e', 'e', 101);
  expect([...'abcde'].map((key) => cache.get(key))).toEqual(['a', undefined, 'c', 'd', undefined]);
  cache.set('f', 'f', 100);
  expect([...'acdf'].map((key) => cache.get(key))).toEqual([undefined, undefined, undefined, 'f']);
});
