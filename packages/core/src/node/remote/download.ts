import { InlineError } from '../../error.js';
import type { Download, DownloadSettings } from '../../platform.js';

export function createDownload(settings: DownloadSettings): Download {
  return () =>
    Promise.reject(new InlineError('REMOTE_FAILED', `cannot load from ${String(settings.remote)} yet`));
}
