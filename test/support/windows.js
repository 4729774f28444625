// Windows' paths on any system: `C:\a\b` stands for `<drives>/c/a/b`, in any letter case.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const drives = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'inlinery-drives-')));

export function onDisk(file) {
  if (typeof file !== 'string') return file;
  return `${drives}/${path.win32.resolve(file).replace(':', '').replaceAll('\\', '/').toLowerCase()}`;
}

const onDrive = (file) =>
  file
    .slice(drives.length + 1)
    .replace(/^./, (drive) => `${drive.toUpperCase()}:`)
    .replaceAll('/', '\\');
const realpathSync = (file) => onDrive(fs.realpathSync(onDisk(file)));

const takePaths = 'chmod exists lstat mkdir open readFile readdir rm rmdir stat unlink'.split(' ');

export const windowsFs = {
  ...fs,
  ...Object.fromEntries(
    takePaths.map((name) => [`${name}Sync`, (file, ...rest) => fs[`${name}Sync`](onDisk(file), ...rest)]),
  ),
  renameSync: (from, to) => fs.renameSync(onDisk(from), onDisk(to)),
  realpathSync: Object.assign(realpathSync, { native: realpathSync }),
};
