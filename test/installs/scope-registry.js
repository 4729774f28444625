import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { serve } from '../support/server.js';

/** A loopback registry with just these `{ manifest, file }`s, since an `npm:` alias needs one. */
export function serveRegistry(tarballs) {
  return serve((request, response) => {
    const [name, wantsTarball] = decodeURIComponent(request.url.slice(1)).split('/-/');
    const tarball = tarballs.find(({ manifest }) => manifest.name === name);
    if (!tarball) return response.writeHead(404).end();

    const bytes = readFileSync(tarball.file);
    if (wantsTarball) return response.end(bytes);
    const { version } = tarball.manifest;
    const dist = {
      tarball: `http://${request.headers.host}/${name}/-/package.tgz`,
      integrity: `sha512-${createHash('sha512').update(bytes).digest('base64')}`,
    };
    const versions = { [version]: { ...tarball.manifest, dist } };
    response.writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' });
    response.end(JSON.stringify({ name, 'dist-tags': { latest: version }, versions }));
  });
}
