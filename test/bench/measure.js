import { execFileSync } from 'node:child_process';

const sampleTime = 25;

export function median(values) {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

/**
 * The median milliseconds of a call, for each contender. They take turns, starting with another in each round, so
 * that whatever else the machine does hits all alike. A contender gets a number that is new on every call.
 */
export async function race(contenders, { rounds = 21, warmUp = 500 } = {}) {
  let serial = 0;
  async function sample(contender, time) {
    const start = performance.now();
    let calls = 0;
    do {
      const result = contender(serial++);
      // A string that is still a rope has not been paid for.
      Buffer.byteLength(result instanceof Promise ? await result : result);
      calls++;
    } while (performance.now() - start < time);
    return (performance.now() - start) / calls;
  }

  const entries = Object.entries(contenders).map(([name, contender]) => ({ name, contender, times: [] }));
  for (const { contender } of entries) await sample(contender, warmUp);
  for (let round = 0; round < rounds; round++) {
    for (const index of entries.keys()) {
      const { contender, times } = entries[(index + round) % entries.length];
      times.push(await sample(contender, sampleTime));
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]));
}

export const milliseconds = (time) =>
  `${time < 100 ? time.toPrecision(time < 10 ? 2 : 3) : Math.round(time)} ms`;
export const against = (time, peer) => `${milliseconds(time)} (${(time / peer).toFixed(2)})`;

export const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

/** The peak resident memory of a process of its own. */
export function peakOf(args) {
  // A child starts out with its parent's peak, so a small process stands between it and this one.
  const launcher = `require('child_process').execFileSync(process.execPath, process.argv.slice(1), { stdio: 'inherit' })`;
  const probe = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;
  return (
    1024 *
    Number(
      execFileSync(process.execPath, ['-e', launcher, '--', '--import', probe, ...args], {
        stdio: 'pipe',
        cwd: import.meta.dirname,
      }),
    )
  );
}
