import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { runProgram } from './command.js';
import { makeSite } from './site.js';

const modules = fileURLToPath(new URL('../node_modules', import.meta.url));

/** A temporary project in which Inlinery's built packages and every host are installed. */
export function makeProject(files) {
  const folder = makeSite({ 'package.json': '{ "private": true }\n', ...files });
  symlinkSync(modules, path.join(folder, 'node_modules'), 'junction');
  return folder;
}

/** Runs shell commands there as its user would, with the hosts on PATH and npm offline. */
export function runInProject(folder, script) {
  const env = {
    PATH: [path.join(modules, '.bin'), path.dirname(process.execPath), process.env.PATH].join(path.delimiter),
    // Tools change their ways when they believe that they are under test.
    NODE_ENV: undefined,
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
    NO_UPDATE_NOTIFIER: '1',
    // Inherited from `npm test`, this would point npx at the checkout.
    npm_config_local_prefix: undefined,
  };
  return runProgram('sh', ['-ec', script], { cwd: folder, env });
}
