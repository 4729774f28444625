import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);

export const command = fileURLToPath(new URL('../../../packages/inlinery/bin/inlinery.js', import.meta.url));

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'inlinery-bench-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A folder with img/0.png and so on, which like real ones do not compress. */
export function imageFolder(count, bytes) {
  const folder = scratchFolder();
  const signature = Buffer.from('89504e470d0a1a0a', 'hex');
  fs.mkdirSync(path.join(folder, 'img'));
  for (let index = 0; index < count; index++) {
    fs.writeFileSync(
      path.join(folder, `img/${index}.png`),
      Buffer.concat([signature, randomBytes(bytes - 8)]),
    );
  }
  return folder;
}

export const gallery = (count) =>
  times(
    count,
    (index) => `<figure class="col"><img src="img/${index}.png" alt="Picture ${index}"></figure>\n`,
  );

export function addBootstrap(folder) {
  for (const file of ['css/bootstrap.min.css', 'js/bootstrap.bundle.min.js']) {
    fs.copyFileSync(require.resolve(`bootstrap/dist/${file}`), path.join(folder, path.basename(file)));
  }
}
