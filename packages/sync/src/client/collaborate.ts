import {
  AnnetteError,
  type Network,
  onCleanup,
  type Plugin,
  type Readable,
  runWithOwner,
  signal,
} from '@annette/core';
import { afterCommit, Capabilities, Edits, fail } from '@annette/core/internal';
import { Awareness } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { createPresence, type Presence } from '../presence.ts';
import { replicate } from '../replica/replicate.ts';
import type { Replicator } from '../replica/replicator.ts';
import type { Replica, ReplicateOptions } from '../replica/types.ts';
import { syncTabs } from '../transport/port.ts';
import { guardText } from './guard-text.ts';
import { type ConnectionStatus, Link, type LinkOptions } from './link.ts';

/** Options of `collaborate`. */
export interface CollaborateOptions<State extends object = Record<string, unknown>> extends ReplicateOptions {
  /** The server's address, such as `ws://127.0.0.1:1234`. */
  url: string;
  /** The document's name on the server. */
  name: string;
  /** A function is asked each time that the client connects, so it can renew a token that has expired. */
  token?: LinkOptions['token'];
  /** What `presence` starts with. */
  presence?: State;
  /** Whether it connects when it is registered. The default is true. */
  connect?: boolean;
  /** Whether tabs of one browser share edits with no server. The default is true. */
  tabs?: boolean;
}

/** Keeps a network in step with a document on a server. Its functions can be passed around on their own. */
export interface Collaboration<State extends object = Record<string, unknown>> extends Plugin {
  readonly doc: Y.Doc;
  /** Who is here, and what each is doing. */
  readonly presence: Presence<State>;
  /** For an editor's cursors. */
  readonly awareness: Awareness;
  /** Resolves when the document has first caught up with the server. Rejects if the token is refused, or the plugin ends. */
  readonly ready: Promise<void>;
  readonly status: Readable<ConnectionStatus>;
  /** Whether there may be edits that the server has not stored. */
  readonly unsynced: Readable<boolean>;
  /** Whether the server lets this client only read. Its writes to shared state then throw `read-only`. */
  readonly readOnly: Readable<boolean>;
  /** Whether a newer version of the application has opened the document. */
  readonly outdated: Readable<boolean>;
  readonly connect: () => void;
  /** Edits go on, and are sent after the next `connect()`. */
  readonly disconnect: () => void;
  readonly getText: Replica['getText'];
  readonly getFragment: Replica['getFragment'];
}

function check(options: CollaborateOptions<object>): void {
  const { url, name, token = '' } = options ?? {};
  if (typeof url !== 'string' || !/^(?:ws|http)s?:\/\/[^/]/.test(url))
    fail('invalid-argument', `collaborate() needs a url that starts with ws:// or wss://, not "${url}".`);
  if (typeof name !== 'string' || !name) fail('invalid-argument', "collaborate() needs the document's name.");
  if (typeof token !== 'string' && typeof token !== 'function')
    fail('invalid-argument', 'The token of collaborate() must be text, or a function that gives it.');
}

/** In Node, a channel would join the clients of one process, whatever the server lets each of them see. */
const hasTabs = (): boolean => typeof BroadcastChannel === 'function' && 'location' in globalThis;

/** Makes a plugin that shares a network: `network.registerPlugin(collaborate({ url, name, token }))`. */
export function collaborate<State extends object = Record<string, unknown>>(
  options: CollaborateOptions<State>,
): Collaboration<State> {
  check(options);
  const { url, name, token = '', onError = console.error } = options;
  const doc = new Y.Doc();
  const status = signal<ConnectionStatus>('disconnected');
  const [unsynced, readOnly, outdated] = [signal(true), signal(false), signal(false)];
  let settle!: { resolve(): void; reject(error: unknown): void };
  const ready = new Promise<void>((resolve, reject) => (settle = { resolve, reject }));
  // A refusal goes to onError too, so nobody has to await this.
  ready.catch(() => {});
  let parts: { replica: Replicator; link: Link; awareness: Awareness; presence: Presence<State> } | undefined;
  let ended = false;
  let failure: AnnetteError | undefined;
  const current = (): NonNullable<typeof parts> =>
    parts ?? fail('plugin-not-registered', `Register collaborate({ name: "${name}" }) on a network first.`);

  const checkWritable = (): void => {
    if (readOnly.peek())
      fail('read-only', `This client may only read "${name}", so nothing was changed. Check readOnly first.`);
  };

  const report = (error: AnnetteError): void => {
    if (error.code === 'newer-version') outdated.value = true;
    if (error.code === 'access-denied') settle.reject(error);
    // A replica that cannot read the document stops, and what is written from then on goes nowhere.
    const hasStopped = parts && !ended && !parts.replica.isAttached;
    if (hasStopped) {
      settle.reject((failure = error));
      queueMicrotask(() => (parts!.link.disconnect(), (unsynced.value = true)));
    }
    // An editor has written to a rich text, which cannot be refused.
    if (error.code === 'read-only') unsynced.value = true;
    onError(error);
  };

  const initialize = (network: Network): void => {
    if (parts)
      fail('plugin-in-use', `collaborate({ name: "${name}" }) has been registered before. Make another.`);
    const replica = replicate(network, doc, { ...options, onError: report }) as Replicator;
    const awareness = new Awareness(doc);
    const presence = createPresence(awareness, options.presence ?? ({} as State));
    let hasEdits = false;
    let isTold = false;
    const onWithheld = (): void => {
      const message = `This client may only read "${name}", so the edits that it has made stay here.`;
      unsynced.value = hasEdits = true;
      if (!isTold) report(new AnnetteError('read-only', message));
      isTold = true;
    };
    const onAccess = (mayOnlyRead: boolean): void => {
      isTold &&= mayOnlyRead;
      if (mayOnlyRead && hasEdits) onWithheld();
      readOnly.value = mayOnlyRead;
      replica.yieldDefaults(mayOnlyRead);
      unsynced.value = !mayOnlyRead || hasEdits;
    };
    const link = new Link({
      url,
      name,
      token,
      doc,
      awareness,
      onAccess,
      onWithheld,
      onError: report,
      onAcknowledged: () => (unsynced.value = hasEdits = false),
      onStatus(next) {
        status.value = next;
        if (next === 'connected') settle.resolve();
      },
    });
    parts = { replica, link, awareness, presence };
    doc.on('update', (_, origin) => {
      if (origin === link.provider || readOnly.peek()) return;
      link.edited();
      unsynced.value = true;
    });
    const guard = Edits.guardEdits(network, (subjects) => {
      const [document] = Capabilities.documents.all(network);
      if (!subjects.length || !subjects.every((subject) => document?.shares(subject))) return;
      checkWritable();
      afterCommit(() => (hasEdits = true));
    });
    onCleanup(guard);
    if ((options.tabs ?? true) && hasTabs()) syncTabs(doc, `${url} ${name}`, { awareness, onError: report });
    const hurry = (): void => link.hurry();
    globalThis.addEventListener?.('online', hurry);
    onCleanup(() => globalThis.removeEventListener?.('online', hurry));
    if (options.connect ?? true) runWithOwner(undefined, () => link.connect());
  };

  return {
    id: 'collaborate',
    doc,
    ready,
    status,
    unsynced,
    readOnly,
    outdated,
    get presence() {
      return current().presence;
    },
    get awareness() {
      return current().awareness;
    },
    connect() {
      if (ended) fail('disposed', 'This collaborate() has ended. Make another.');
      if (failure) throw failure;
      current().link.connect();
    },
    disconnect: () => current().link.disconnect(),
    getText: (target, path) => guardText(current().replica.getText(target, path), checkWritable),
    getFragment: (target, path) => current().replica.getFragment(target, path),
    initialize,
    shutdown() {
      ended = true;
      parts?.replica.stop();
      parts?.link.end();
      parts?.awareness.destroy();
      settle.reject(
        new AnnetteError('disposed', `collaborate({ name: "${name}" }) ended before it had caught up.`),
      );
    },
  };
}
