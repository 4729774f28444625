import { inlineAssetsSync, inlineStylesSync } from 'inlinery';
import { gallery, imageFolder, times } from '../inputs/files.js';
import { order } from '../inputs/mails.js';
import { against, milliseconds, race } from '../measure.js';

export const title = 'Growth';
export const columns = ['Work', 'n', 'Time at n', 'At 10 n (grows by)', 'At 100 n (grows by)'];

const styles = (html) => () => inlineStylesSync(html).code;
const list = (css) => (count) =>
  styles(
    `<style>${css}</style><ul>${times(count, (index) => `<li class="${index % 2 ? 'odd' : 'even'}"><b>${index}</b></li>`)}</ul>`,
  );

export async function* rows() {
  const cwd = imageFolder(20_000, 1024);
  const assets = (html) => () => inlineAssetsSync(html, { cwd }).code;
  const cases = [
    ['Elements', 500, (count) => styles(order(count))],
    [
      'Rules',
      1000,
      (count) =>
        styles(
          `<style>${times(count, (index) => `.c${index} b { margin: ${index}px }`)}</style>${times(100, (index) => `<p class="c${index}"><b>x</b></p>`)}`,
        ),
    ],
    [
      'Rows, `:nth-child`',
      1000,
      list('li:nth-child(2n) { color: red } li:nth-last-child(3n of .odd) { margin: 0 }'),
    ],
    ['Rows, `~`', 1000, list('.none ~ li { color: red } .odd ~ .even b { margin: 0 }')],
    [
      'Rows, `:has`',
      1000,
      list('li:has(~ .none) { color: red } ul:has(.none) b { margin: 0 } li:has(> b) { padding: 0 }'),
    ],
    [
      'Depth',
      500,
      (count) =>
        styles(
          `<style>.none div, div:has(.none) { color: red } div div { margin: 0 }</style>${'<div>'.repeat(count)}`,
        ),
    ],
    ['Assets', 200, (count) => assets(gallery(count))],
    [
      'Assets in a sheet',
      200,
      (count) =>
        assets(
          `<style>${times(count, (index) => `.i${index} { background: url(img/${index}.png) }`)}</style>`,
        ),
    ],
  ];
  for (const [name, count, make] of cases) {
    const sizes = { small: make(count), large: make(count * 10), huge: make(count * 100) };
    const { small, large, huge } = await race(sizes, { rounds: 5, warmUp: 200 });
    yield [name, count, milliseconds(small), against(large, small), against(huge, large)];
  }
}
