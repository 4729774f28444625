import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { command, gallery, imageFolder } from '../inputs/files.js';

export const title = 'Memory';
export const columns = ['Work', 'Measured'];

const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

/** The peak resident memory of a process of its own. */
function peakOf(args) {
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

export function* rows() {
  const bare = peakOf(['-e', '0']);
  for (const count of [100, 1000]) {
    const folder = imageFolder(count, 104_858);
    fs.writeFileSync(`${folder}/index.html`, gallery(count));
    const api = `import { inlineAssets } from 'inlinery'; import fs from 'node:fs'; const from = process.argv[1];
      Buffer.byteLength((await inlineAssets(fs.readFileSync(from, 'utf8'), { from })).code)`;
    const peaks = {
      command: peakOf([command, 'assets', `${folder}/index.html`, '-o', `${folder}/out.html`]),
      '`inlineAssets`': peakOf(['--input-type=module', '-e', api, `${folder}/index.html`]),
    };
    const { size } = fs.statSync(`${folder}/out.html`);
    for (const [route, peak] of Object.entries(peaks)) {
      yield [
        `${count / 10} MB of assets, ${route}`,
        `${megabytes(peak - bare)} over Node's own: ${((peak - bare) / size).toFixed(1)} × the output`,
      ];
    }
  }

  for (const [mails, sheetEvery] of [
    ['of one template', Infinity],
    ['a tenth with a new sheet', 10],
  ]) {
    const server = `import { createStyleInliner } from 'inlinery'; import { order } from '../inputs/mails.js';
      const inliner = createStyleInliner(), mail = order(5);
      for (let count = 1; count <= 100000; count++) {
        const own = mail.replace('Your order', '<span class="c' + count + '" style="margin:' + count + 'px">Order</span>');
        inliner.inlineSync(count % ${sheetEvery} ? own : own.replace('</style>', '.c' + count + '{color:red}</style>'));
        if (count % 25000 === 0) { gc(); console.log(process.memoryUsage().heapUsed) }
      }`;
    const args = ['--expose-gc', '--input-type=module', '-e', server];
    const heaps = execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' });
    yield [
      `Reused style inliner, heap after each 25,000 different mails, ${mails}`,
      heaps.trim().split('\n').map(megabytes).join(', '),
    ];
  }
}
