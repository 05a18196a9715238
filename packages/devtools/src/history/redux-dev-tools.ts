import { type ChangeInfo, type Network, onCleanup, type Plugin, untrack } from '@annette/core';
import { fail, isPlainObject, type Moment } from '@annette/core/internal';
import { checkCount } from '../check-count.ts';
import { differencesOf, showDifference } from '../text/differences.ts';
import { canReach, markBaseline } from './baseline.ts';
import { interactionsOf, patchesOf, record } from './recording.ts';
import { checkHeader, restoreDocument, stateOf, toDocument } from './state.ts';
import { fromTagged, toTagged } from './tagged-json.ts';

/** Options of `reduxDevTools`. */
export interface ReduxDevToolsOptions {
  /** What the extension calls this instance. The default is the network's name. */
  name?: string;
  /** How many changes the extension lists. The default is 50. */
  maxAge?: number;
  /** Which changes are sent. Each costs a copy of the whole state. */
  filter?: (change: ChangeInfo) => boolean;
}

interface LiftedState {
  computedStates?: { state: unknown }[];
  currentStateIndex?: number;
}

interface Message {
  type: string;
  /** JSON of the state to go to. */
  state?: string;
  payload?: { type?: string; status?: boolean; nextLiftedState?: LiftedState };
}

interface Monitor {
  init(state: unknown): void;
  /** With no action, `state` is the whole history. */
  send(action: object | null, state: unknown): void;
  subscribe(listener: (message: Message) => void): unknown;
  unsubscribe(): void;
  error(message: string): void;
}

interface Extension {
  connect(options: object): Monitor;
}

const MAX_PATCHES = 50;

/** Skipping, reordering and dispatching would need a reducer to replay. */
const FEATURES = { pause: true, export: true, import: 'custom', jump: true };

function actionOf(moment: Moment): object {
  const { name, origin, cause } = moment.change!;
  const patches = patchesOf(moment).slice(0, MAX_PATCHES);
  return {
    type: name || 'change',
    origin,
    cause: cause?.name,
    rules: interactionsOf(moment)
      .slice(0, MAX_PATCHES)
      .map(({ rule }) => rule.name),
    patches: patches.flatMap((patch) => differencesOf(patch).map(showDifference)),
  };
}

function connect(network: Network, extension: Extension, options: ReduxDevToolsOptions): void {
  const { name = network.name, maxAge = 50, filter } = options;
  const [recording, release] = record(network);
  onCleanup(release);
  const monitor = extension.connect({ name, maxAge, features: FEATURES });
  // Each state names its moment, so a jump travels in place and does not rebuild values from JSON.
  const moments = new Map<unknown, Moment>();
  const session = Math.random().toString(36).slice(2, 8);
  const reset = markBaseline(recording);
  let sent = 0;
  let paused = false;
  let restoring = false;

  const present = (): unknown => {
    const state = stateOf(recording);
    const moment = `${session}-${sent++}`;
    moments.set(moment, recording.now);
    if (moments.size > maxAge + 1) moments.delete(moments.keys().next().value);
    return toTagged({ ...toDocument(name, state), unnamedAtoms: state.unnamedAtoms, moment });
  };
  const quietly = (restore: () => void): void => {
    restoring = true;
    try {
      restore();
    } finally {
      restoring = false;
    }
  };
  const jump = (json: unknown): void => {
    const { unnamedAtoms, ...document } = checkHeader(json);
    const moment = moments.get(document.moment);
    if (moment && canReach(recording, moment)) recording.timeline.goTo(moment, 'jump');
    else quietly(() => restoreDocument(network, fromTagged(document), 'jump'));
  };
  const handle = ({ payload = {}, state = 'null' }: Message): void => {
    const { type, status, nextLiftedState: lifted } = payload;
    if (type === 'JUMP_TO_STATE' || type === 'JUMP_TO_ACTION' || type === 'ROLLBACK') jump(JSON.parse(state));
    else if (type === 'RESET') quietly(() => reset('reset'));
    else if (type === 'PAUSE_RECORDING') paused = !!status;
    else if (type === 'IMPORT_STATE') {
      const states = Array.isArray(lifted?.computedStates) ? lifted.computedStates : [];
      const current = states[lifted?.currentStateIndex ?? -1] ?? states.at(-1);
      jump(
        isPlainObject(current) ? current.state : fail('invalid-state', 'The imported file holds no states.'),
      );
      monitor.send(null, lifted);
    }
    if (type === 'COMMIT' || type === 'RESET' || type === 'ROLLBACK') monitor.init(present());
  };
  const onMoment = (moment: Moment): void => {
    if (paused || (restoring && moment.change!.origin === 'history')) return;
    if (!filter || filter(moment.change!)) monitor.send(actionOf(moment), present());
  };

  monitor.init(present());
  monitor.subscribe((message) => {
    try {
      if (message.type === 'DISPATCH') untrack(() => handle(message));
    } catch (error) {
      monitor.error(error instanceof Error ? error.message : String(error));
    }
  });
  recording.onMoment.add(onMoment);
  onCleanup(() => {
    recording.onMoment.delete(onMoment);
    monitor.unsubscribe();
  });
}

/** Makes a plugin that shows a network in the Redux DevTools extension. Without the extension it does nothing. */
export function reduxDevTools(options: ReduxDevToolsOptions = {}): Plugin {
  checkCount('maxAge', options.maxAge ?? 1);
  return {
    id: 'redux-devtools',
    initialize(network) {
      const { __REDUX_DEVTOOLS_EXTENSION__: extension } = globalThis as {
        __REDUX_DEVTOOLS_EXTENSION__?: Extension;
      };
      if (extension) connect(network, extension, options);
    },
  };
}
