/** Keeps a document connected to a server. It does the retrying itself, since a provider's loops multiply. */
import { AnnetteError } from '@annette/core';
import type {
  HocuspocusProvider,
  HocuspocusProviderConfiguration,
  HocuspocusProviderWebsocket,
} from '@hocuspocus/provider';
import type { Awareness } from 'y-protocols/awareness';
import type * as Y from 'yjs';
import { hasEditsBeyond, leanCopy } from './handshake.ts';
import { loadTransport, type Transport } from './provider.ts';

/** `connecting` lasts until the document has caught up, through any number of attempts. `denied` is a refused token. */
export type ConnectionStatus = 'connecting' | 'connected' | 'disconnected' | 'denied';

export interface LinkOptions {
  readonly url: string;
  readonly name: string;
  readonly token: string | (() => string | Promise<string>);
  readonly doc: Y.Doc;
  readonly awareness: Awareness;
  onStatus(status: ConnectionStatus): void;
  onAccess(readOnly: boolean): void;
  /** The document has edits that the server lacks, and this client may not send them. */
  onWithheld(): void;
  /** The server has all that the document has. */
  onAcknowledged(): void;
  onError(error: AnnetteError): void;
}

const FIRST_DELAY = 500;
const LAST_DELAY = 30_000;
/** How long a token and a first answer may take. */
const PATIENCE = 20_000;
/** The close code for a message that is too large. */
const TOO_BIG = 1009;

function refusalIn(payload: string): string | undefined {
  try {
    const { annette, code, message } = JSON.parse(payload) as Record<string, unknown>;
    return annette === 1 && code === 'over-limit' ? String(message) : undefined;
  } catch {
    // It is the application's own.
    return undefined;
  }
}

export class Link {
  provider: HocuspocusProvider | undefined;
  private transport: Transport | undefined;
  private socket: HocuspocusProviderWebsocket | undefined;
  /** Stands for the attempt under way. */
  private attempt: object | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private failures = 0;
  private token = '';
  private wanted = false;
  /** Whether the server has found something too large, which the user may have deleted since. */
  private isOverLimit = false;
  private isRetrying = false;

  constructor(private readonly options: LinkOptions) {}

  connect(): void {
    this.wanted = true;
    if (this.attempt) return;
    this.options.onStatus('connecting');
    void this.open();
  }

  /** Tries at once, if it is waiting to. */
  hurry(): void {
    if (this.wanted) this.connect();
  }

  /** A server that has found the document full takes nothing more on that connection, and an edit may have made room. */
  edited(): void {
    if (!this.isOverLimit || !this.provider?.isSynced || this.isRetrying) return;
    this.isRetrying = true;
    this.after(this.delay(), () => (this.close(), this.connect()));
  }

  disconnect(status: ConnectionStatus = 'disconnected'): void {
    this.wanted = false;
    this.failures = 0;
    this.close();
    this.options.onStatus(status);
  }

  end(): void {
    this.disconnect();
    this.provider?.destroy();
  }

  private async open(): Promise<void> {
    const { url, token, onError } = this.options;
    const attempt = (this.attempt = {});
    this.after(PATIENCE, () => this.retry());
    try {
      const transport = (this.transport ??= await loadTransport());
      const given = typeof token === 'function' ? await token() : token;
      if (typeof given !== 'string') throw new Error(`the token is ${typeof given}, and not text`);
      if (attempt !== this.attempt) return;
      this.token = given;
      this.dial(transport, (this.socket = transport.makeSocket(url)));
    } catch (cause) {
      if (attempt !== this.attempt) return;
      this.retry();
      const message = `collaborate() could not connect, and will try again: ${(cause as Error)?.message}`;
      onError(new AnnetteError('connection-failed', message, { cause }));
    }
  }

  private dial(transport: Transport, socket: HocuspocusProviderWebsocket): void {
    // Not in the middle of the socket's own handler, which goes on to use it.
    const later = (task: () => void): void => queueMicrotask(() => socket === this.socket && task());
    socket.on('connect', () => later(() => clearTimeout(this.timer)));
    socket.on('disconnect', ({ event }: { event?: { code?: number } }) => {
      socket.shouldConnect = false;
      later(() => {
        this.retry();
        if (event?.code === TOO_BIG)
          this.refused('The server takes no message as large as these edits need.');
      });
    });
    const provider = (this.provider ??= this.makeProvider(transport, socket));
    provider.setConfiguration({ websocketProvider: socket });
    provider.attach();
    socket.connect().catch(() => later(() => this.retry()));
  }

  private makeProvider(
    transport: Transport,
    websocketProvider: HocuspocusProviderWebsocket,
  ): HocuspocusProvider {
    const { name, doc: document, awareness, onStatus, onAccess, onAcknowledged, onError } = this.options;
    const settled = (): void => {
      this.failures = 0;
      this.isOverLimit = false;
      onAcknowledged();
    };
    const onAsked = (stateVector: Uint8Array): Y.Doc => {
      const mayWrite = provider.authorizedScope === 'read-write';
      if (!mayWrite && hasEditsBeyond(document, stateVector)) this.options.onWithheld();
      return mayWrite && this.isOverLimit ? leanCopy(document) : document;
    };
    const configuration: HocuspocusProviderConfiguration = {
      name,
      document,
      awareness,
      websocketProvider,
      token: () => this.token,
      onAuthenticated({ scope }) {
        onAccess(scope !== 'read-write');
        // Others that saw this client leave take only a newer state.
        awareness.setLocalState(awareness.getLocalState());
      },
      onAuthenticationFailed: () => {
        this.disconnect('denied');
        onError(
          new AnnetteError(
            'access-denied',
            `The server refused the token for "${name}". Get another, and call connect().`,
          ),
        );
      },
      onSynced: () => {
        if (provider.authorizedScope !== 'read-write') this.failures = 0;
        onStatus('connected');
      },
      onUnsyncedChanges: ({ number }) => number || settled(),
      onStateless: ({ payload }) => this.refused(refusalIn(payload)),
    };
    const provider = transport.makeProvider(configuration, onAsked);
    // The server may close the document and leave the socket open.
    provider.on('close', () => queueMicrotask(() => this.socket?.status === 'connected' && this.retry()));
    return provider;
  }

  private refused(reason: string | undefined): void {
    if (!reason) return;
    this.isOverLimit = true;
    this.options.onError(new AnnetteError('over-limit', `${reason} The edits are kept here, unsynced.`));
  }

  /** It is random in part, so that clients which failed together do not come back together. */
  private delay(): number {
    return Math.min(FIRST_DELAY * 2 ** this.failures++, LAST_DELAY) * (1 - Math.random() / 2);
  }

  private retry(): void {
    this.close();
    this.after(this.delay(), () => this.connect());
    this.options.onStatus('connecting');
  }

  private after(ms: number, task: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(task, ms);
  }

  private close(): void {
    const { socket, provider } = this;
    clearTimeout(this.timer);
    this.socket = this.attempt = undefined;
    this.isRetrying = false;
    if (!socket) return;
    provider?.onClose();
    provider?.detach();
    // Or the states that the server sends next time would be taken for old news.
    const { meta, clientID } = this.options.awareness;
    for (const id of meta.keys()) if (id !== clientID) meta.delete(id);
    socket.destroy();
  }
}
