import { type Codec, type NetworkLike, networkOf, type Origin, snapshot, untrack } from '@annette/core';
import { Capabilities, fail, type Moment, owned } from '@annette/core/internal';
import { markBaseline } from './baseline.ts';
import { record } from './recording.ts';
import { checkHeader, type DevToolsState, restoreDocument, stateOf, toDocument } from './state.ts';
import { fromTagged, toTagged } from './tagged-json.ts';

/** Options of `createDevTools`. */
export interface DevToolsOptions {
  /** Written into exports. The default is the network's name. */
  name?: string;
  /** How many changes are kept. The default is 1,000. */
  limit?: number;
  /** For exporting values that the built-in format cannot hold, such as class instances. */
  codec?: Codec;
}

/** One point in the history. */
export interface DevToolsEntry {
  /** 0 is the start. An entry keeps its index when older ones are dropped. */
  readonly index: number;
  /** Of the change that led here, or `init`. */
  readonly name: string;
  readonly origin: Origin;
  readonly timestamp: number;
}

/** Time travel over every change to a network. Its functions can be passed around on their own. */
export interface DevTools<State = DevToolsState> {
  /** Where the present is in the history. Reactive. */
  readonly index: number;
  /** Oldest first, including what lies ahead after going back. Reactive. */
  readonly getHistory: () => DevToolsEntry[];
  /** Restores an entry in place. A change made there replaces the entries after it. */
  readonly timeTravel: (index: number) => void;
  /** Looks at an entry. Nothing observes the look. */
  readonly getStateAt: (index: number) => DevToolsEntry & { readonly state: State };
  /** The present state as text. */
  readonly exportState: () => string;
  /** Makes the network match an export, as one change. Bad text changes nothing. */
  readonly importState: (text: string) => void;
  /** Calls `listener` after each change or journey. Returns a function that stops it. */
  readonly subscribe: (listener: (state: State) => void) => () => void;
  /** Returns to the state at which these tools were made, and forgets the history. */
  readonly reset: () => void;
  /** Stops recording, and ends every subscription. */
  readonly dispose: () => void;
}

const builtInCodec: Codec = {
  encode(document) {
    const refuse = (text: string, path: string): never =>
      fail('invalid-state', `Cannot export ${text} at ${path}. Give createDevTools() a codec that can.`);
    return JSON.stringify(toTagged(document, refuse));
  },
  decode: (text) => fromTagged(checkHeader(parse(text))),
};

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const hint = text.includes('\0')
      ? 'It looks like UTF-16: decode the file as that.'
      : (cause as Error).message;
    return fail('invalid-state', `The state is not JSON. ${hint}`, { cause });
  }
}

function entryOf({ depth, change, timestamp }: Moment): DevToolsEntry {
  return { index: depth, name: change?.name ?? 'init', origin: change?.origin ?? 'local', timestamp };
}

/** Starts recording a network, a context or a reactor. A reactor's state is its own; any other's is a `DevToolsState`. */
export function createDevTools<State>(
  target: NetworkLike & { readonly state: State },
  options?: DevToolsOptions,
): DevTools<State>;
export function createDevTools(target: NetworkLike, options?: DevToolsOptions): DevTools;
export function createDevTools(target: NetworkLike, options: DevToolsOptions = {}): DevTools<unknown> {
  const network = networkOf(target);
  const { name = network.name, limit, codec = builtInCodec } = options;
  const [recording, release] = record(network, limit);
  const { timeline } = recording;
  const restart = untrack(() => markBaseline(recording));
  const subscriptions = new Set<() => void>();
  let disposed = false;

  const getState = (): unknown => {
    const agent = 'state' in target && Capabilities.wholeStateOf(network);
    return agent ? snapshot(agent.value) : stateOf(recording);
  };
  const live =
    <A extends unknown[], R>(fn: (...args: A) => R) =>
    (...args: A): R =>
      disposed
        ? fail('disposed', `The devtools of "${name}" have been disposed. Make new ones.`)
        : fn(...args);
  const momentAt = (index: number): Moment => {
    const { moments } = recording;
    const range = `${moments[0]!.depth} to ${moments.at(-1)!.depth}`;
    return (
      moments.find(({ depth }) => depth === index) ??
      fail('invalid-argument', `The history of "${name}" has no entry ${String(index)}. Use ${range}.`)
    );
  };

  return {
    get index() {
      return timeline.now.depth;
    },
    getHistory: live(() => {
      void timeline.now;
      return recording.moments.map(entryOf);
    }),
    timeTravel: live((index) => timeline.goTo(momentAt(index), 'timeTravel')),
    getStateAt: live((index) => {
      const moment = momentAt(index);
      return { ...entryOf(moment), state: timeline.visit(moment, getState) };
    }),
    exportState: live(() => codec.encode(toDocument(name, stateOf(recording)))),
    importState: live((text) => {
      if (typeof text !== 'string')
        fail('invalid-argument', 'importState() needs the text of exportState().');
      // Trimming also takes off a byte-order mark.
      restoreDocument(network, codec.decode(text.trim()), 'importState');
    }),
    subscribe: live((listener) => {
      const unsubscribe = network.subscribe(() => listener(getState()));
      const stop = (): void => void (subscriptions.delete(stop), unsubscribe());
      subscriptions.add(stop);
      return stop;
    }),
    reset: live(() => {
      restart('reset');
      timeline.clear();
    }),
    dispose: owned(() => {
      disposed = true;
      for (const stop of subscriptions) stop();
      release();
    }),
  };
}
