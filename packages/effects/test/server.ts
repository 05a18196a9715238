import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, vi } from 'vitest';

interface Request {
  path: string;
  /** Whether the client hung up before the answer. */
  dropped: boolean;
  answer(body: unknown, status?: number): void;
  hangUp(): void;
}

/** A loopback server that holds each request until the test answers it, so a test decides delay, order and failure. */
export async function startServer() {
  const requests: Request[] = [];
  const server = createServer((incoming, response) => {
    const request: Request = {
      path: incoming.url!.slice(1),
      dropped: false,
      answer: (body, status = 200) => void response.writeHead(status).end(JSON.stringify(body)),
      hangUp: () => incoming.socket.destroy(),
    };
    response.on('close', () => (request.dropped = !response.writableEnded));
    requests.push(request);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections()));
  const { port } = server.address() as AddressInfo;

  return {
    requests,
    async get(path: unknown, signal?: AbortSignal): Promise<unknown> {
      const response = await fetch(`http://127.0.0.1:${port}/${path}`, { signal });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return response.json();
    },
    /** Waits for the `nth` request, from 0, for a path. */
    arrival: (path: unknown, nth = 0): Promise<Request> =>
      until(() => {
        const request = requests.filter((each) => each.path === `${path}`)[nth];
        expect(request).toBeDefined();
        return request!;
      }),
  };
}

export function until<T>(check: () => T): Promise<T> {
  return vi.waitFor(check, { timeout: 20_000, interval: 2 });
}
