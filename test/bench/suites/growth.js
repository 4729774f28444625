import { imageFolder } from '../inputs/files.js';
import { growingWork } from '../inputs/growing.js';
import { against, megabytes, milliseconds, peakOf, race } from '../measure.js';

export const title = 'Growth (in brackets: ÷ the column before)';
export const columns = ['Work', 'n', 'Time at n', 'At 10 n', 'At 100 n', 'Memory at 10 n', 'At 100 n'];

export async function* rows() {
  const cwd = imageFolder(20_000, 1024);
  const peak = (index, count) =>
    peakOf([
      '--input-type=module',
      '-e',
      `import { growingWork } from './inputs/growing.js';
      Buffer.byteLength(growingWork(process.argv[1])[${index}][2](${count})())`,
      cwd,
    ]);
  for (const [index, [name, count, make]] of growingWork(cwd).entries()) {
    const sizes = { small: make(count), large: make(count * 10), huge: make(count * 100) };
    const { small, large, huge } = await race(sizes, { rounds: 11, warmUp: 300 });
    const idle = peak(index, 1);
    const [used, usedMore] = [10, 100].map((factor) => peak(index, count * factor) - idle);
    const memory = [megabytes(used), `${megabytes(usedMore)} (${(usedMore / used).toFixed(2)})`];
    yield [name, count, milliseconds(small), against(large, small), against(huge, large), ...memory];
  }
}
