import { createAssetInliner, inlineAssets } from 'inlinery';
import peerPlugin from 'peer-posthtml-inline-assets';
import posthtml from 'posthtml';
import { addBootstrap, gallery, imageFolder } from '../inputs/files.js';
import { against, milliseconds, race } from '../measure.js';

export const title = 'Assets (in brackets: ÷ posthtml-inline-assets 3.1)';
export const columns = [
  'Page',
  'posthtml-inline-assets 3.1',
  '`inlineAssets`',
  '`createAssetInliner`, reused',
];

export async function* rows() {
  const cwd = imageFolder(200, 10_240);
  addBootstrap(cwd);
  for (const images of [200, 5]) {
    const body = `${gallery(images)}<script src="bootstrap.bundle.min.js"></script>`;
    const page = (serial) =>
      `<!doctype html><html><head><meta charset="utf-8"><link rel="stylesheet" href="bootstrap.min.css"></head><body><h1>${serial}</h1>${body}</body></html>`;
    const options = { cwd, errors: 'throw' };
    const inliner = createAssetInliner(options);
    const time = await race({
      peer: async (serial) => (await posthtml([peerPlugin(options)]).process(page(serial))).html,
      once: async (serial) => (await inlineAssets(page(serial), options)).code,
      reused: async (serial) => (await inliner.inline(page(serial))).code,
    });
    yield [
      `${images} images of 10 KB, Bootstrap's CSS and JS`,
      milliseconds(time.peer),
      against(time.once, time.peer),
      against(time.reused, time.peer),
    ];
  }
}
