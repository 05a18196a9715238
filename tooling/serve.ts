import { build, type BuildOptions } from 'esbuild';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Bundles a module, and serves it on loopback in a page that answers for every path. */
export async function servePage(
  entry: string,
  options: BuildOptions = {},
  body = '',
): Promise<{ url: string; close(): Promise<void> }> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    ...options,
    write: false,
  });
  const page = `<!doctype html><meta charset="utf-8"><body>${body}<script type="module" src="/bundle.js"></script>`;
  const server = createServer((request, response) => {
    const script = request.url === '/bundle.js';
    response.setHeader('content-type', script ? 'text/javascript' : 'text/html');
    response.end(script ? outputFiles[0]!.text : page);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
