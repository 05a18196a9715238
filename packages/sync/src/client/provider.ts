/** Hocuspocus's provider, loaded only when it is first needed. */
import type * as Hocuspocus from '@hocuspocus/provider';
import type {
  HocuspocusProvider,
  HocuspocusProviderConfiguration,
  HocuspocusProviderWebsocket,
} from '@hocuspocus/provider';
import { fail } from '@annette/core/internal';
import type * as Y from 'yjs';
import { Bursts } from './burst.ts';
import { stateVectorIn } from './handshake.ts';

export interface Transport {
  /**
   * It sends edits only once the server has said that it may write. `onAsked` is told what the server has, and returns
   * the document to answer from.
   */
  makeProvider(
    configuration: HocuspocusProviderConfiguration,
    onAsked: (stateVector: Uint8Array) => Y.Doc,
  ): HocuspocusProvider;
  /** It is yet to connect. */
  makeSocket(url: string): HocuspocusProviderWebsocket;
}

async function socketClass(): Promise<typeof WebSocket> {
  const { WebSocket: own } = globalThis as { WebSocket?: typeof WebSocket };
  if (own) return own;
  let ws: { default: unknown };
  try {
    ws = await import('ws');
  } catch (cause) {
    return fail('missing-dependency', 'collaborate() needs a WebSocket. Install the package ws.', { cause });
  }
  return class extends (ws.default as typeof WebSocket) {
    constructor(url: string | URL) {
      super(url);
      // The provider takes its listeners off a socket that it gives up on, and ws throws an error that has none.
      this.addEventListener('error', () => {});
    }
  };
}

export async function loadTransport(): Promise<Transport> {
  let hocuspocus: typeof Hocuspocus;
  try {
    hocuspocus = await import('@hocuspocus/provider');
  } catch (cause) {
    return fail('missing-dependency', 'collaborate() could not load the package @hocuspocus/provider.', {
      cause,
    });
  }
  const WebSocketPolyfill = await socketClass();

  class Provider extends hocuspocus.HocuspocusProvider {
    declare onAsked: Parameters<Transport['makeProvider']>[1];
    private readonly bursts = new Bursts(
      (update) => this.mayWrite && super.documentUpdateHandler(update, null),
    );

    private get mayWrite(): boolean {
      return this.isAuthenticated && this.authorizedScope === 'read-write';
    }

    /** What it leaves out here, it sends when the server asks for what that lacks. */
    override documentUpdateHandler(update: Uint8Array, origin: unknown): void {
      if (this.mayWrite && origin !== this) this.bursts.add(update);
    }

    override onClose(): void {
      this.bursts.flush();
      super.onClose();
    }

    override onMessage(event: Parameters<HocuspocusProvider['onMessage']>[0]): void {
      const { configuration, document } = this;
      const stateVector = stateVectorIn(new Uint8Array(event.data as ArrayBuffer));
      try {
        if (stateVector) configuration.document = this.onAsked(stateVector);
        super.onMessage(event);
      } finally {
        configuration.document = document;
      }
    }

    override send(...[message, parts]: Parameters<HocuspocusProvider['send']>): void {
      const isAnswer = 'encoder' in parts;
      // Each connection begins with the token, and a provider would queue all else until then.
      const isGreeting = 'token' in parts || 'document' in parts;
      if (isAnswer ? this.mayWrite : isGreeting || this.isAuthenticated) super.send(message, parts);
    }
  }

  return {
    makeProvider: (configuration, onAsked) => Object.assign(new Provider(configuration), { onAsked }),
    makeSocket: (url) =>
      new hocuspocus.HocuspocusProviderWebsocket({ url, WebSocketPolyfill, autoConnect: false }),
  };
}
