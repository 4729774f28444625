import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const inlineryBin = fileURLToPath(new URL('../../packages/inlinery/bin/inlinery.js', import.meta.url));

/** Runs a program to its end, without blocking a server in this process. `bytes` is the raw `stdout`. */
export async function runProgram(program, args, { cwd, env, input, timeout } = {}) {
  const child = spawn(program, args, {
    cwd,
    timeout,
    killSignal: 'SIGKILL',
    env: { ...process.env, NO_COLOR: '1', ...env },
  });
  // A program may end without reading its input.
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, 'close'),
  ]);
  const bytes = Buffer.concat(stdout);
  return { status, stdout: bytes.toString(), stderr: Buffer.concat(stderr).toString(), bytes };
}

/** Runs the built command line. */
export function runInlinery(args, options) {
  return runProgram(process.execPath, [inlineryBin, ...args], options);
}
