import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { command } from '../inputs/files.js';
import { milliseconds, race } from '../measure.js';

export const title = 'Start-up';
export const columns = ['Command', '`node -e 0`', 'Ours', 'More by'];

export async function* rows() {
  const page = fileURLToPath(new URL('../../../docs/examples/site/index.html', import.meta.url));
  const node = (args) => () => execFileSync(process.execPath, args, { stdio: 'pipe' });
  const { bare, ours } = await race({ bare: node(['-e', '0']), ours: node([command, 'assets', page]) });
  yield [
    '`inlinery assets` on the demo site',
    milliseconds(bare),
    milliseconds(ours),
    milliseconds(ours - bare),
  ];
}
