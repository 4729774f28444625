import { withoutHash } from '../archive/names.js';
import type { Realm } from '../urls/realm.js';
import { override, wrapConstructor, wrapMethod } from '../wrap/wrap.js';
import { respond } from './respond.js';

export function interceptFetch(realm: Realm): void {
  const { site } = realm;
  const resolve = (args: unknown[]): void => {
    if (args.length && !(args[0] instanceof Request)) {
      args[0] = URL.parse(String(args[0]), realm.baseUrl) ?? args[0];
    }
  };
  wrapConstructor('Request', (args, proceed) => (resolve(args), proceed()));

  wrapMethod(globalThis, 'fetch', (args, proceed) => {
    resolve(args);
    const url = args[0] instanceof Request ? new URL(args[0].url) : args[0];
    return url instanceof URL && site.owns(url) ? answer(url, args) : proceed();
  });

  async function answer(url: URL, args: unknown[]): Promise<Response> {
    const { method, headers, signal } = new Request(...(args as [Request, RequestInit]));
    // A response never comes within the task that asked for it. Unlike a timer, a message is not throttled.
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(0);
    });
    signal.throwIfAborted();
    const answered = respond(site, url, method, headers.get('range'));
    if (!answered) throw new TypeError('Failed to fetch');
    const redirected = answered.url !== withoutHash(url);
    const describe = (response: Response): Response =>
      override(response, {
        url: answered.url,
        type: 'basic',
        redirected,
        clone: () => describe(Response.prototype.clone.call(response)),
      });
    return describe(new Response(answered.body, answered));
  }
}
