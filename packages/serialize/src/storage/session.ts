import { AnnetteError, type AnyAgent, type ChangeSet, isAgent, type Network, onCleanup } from '@annette/core';
import { Capabilities, fail, isEqual, isThenable } from '@annette/core/internal';
import type { Members } from '../members.ts';
import { andThen, type MaybeAsync, setAside, type StringStorage, watchKey } from './backend.ts';
import type { Engine } from './engine.ts';
import { KeptHistory } from './kept-history.ts';
import { merge } from './merge.ts';
import { Mirror } from './mirror.ts';
import type { PersistOptions } from './options.ts';
import { readRecord, type StoredRecord, writeRecord } from './record.ts';
import { StartUp } from './start-up.ts';
import { fromState, frozenCopy, type State, toState } from './state.ts';
import { migrate, validate } from './upgrade.ts';
import { onPageHidden } from './web.ts';

/** No later release will read these either, so they are set aside and saving goes on. Other failures stop it. */
const HOPELESS = ['damaged-data', 'truncated-data', 'invalid-stored-value'];

/** `persist` on one network. */
export class Session {
  private readonly mirror: Mirror;
  private readonly startUp: StartUp;
  private readonly history: KeptHistory | undefined;
  /** The name of the changes that loading makes. */
  private readonly name: string;
  /** The text last read or written, and the state that it stands for. */
  private text: string | null = null;
  private base: State;
  private unreadable = false;
  private clearing = false;
  private synchronous = true;
  private first = true;
  /** The state at shutdown, since a network that is disposed does not wait for its last write. */
  private final: { state: State; history: StoredRecord['history'] } | undefined;

  constructor(
    private readonly network: Network,
    private readonly options: PersistOptions,
    private readonly version: number,
    private readonly storage: StringStorage,
    private readonly engine: Engine,
  ) {
    const { exclude = [] } = options;
    this.name = `load ${options.key}`;
    this.mirror = new Mirror(
      network,
      typeof exclude === 'function' ? exclude : (name) => exclude.includes(name),
    );
    this.startUp = new StartUp(this.mirror);
    this.base = this.startUp.defaults;
    const report = (error: unknown): unknown => engine.report(error, 'restore the undo history of');
    if (options.history) this.history = new KeptHistory(this.mirror, () => this.changed(), report);
  }

  start(): void {
    const { network, engine } = this;
    onCleanup(Capabilities.storages.offer(network, this));
    network.subscribe((change) => this.follow(change));
    network.addEventListener(
      'rule-added',
      () => engine.error.peek()?.code === 'missing-rule' && engine.reload(),
    );
    onCleanup(onPageHidden(() => engine.saveNow(true)));
    engine.reload();
    try {
      const stop = watchKey(this.storage, this.options.key, (text) => {
        if (text !== this.text || engine.status.peek() !== 'saved') engine.reload();
      });
      if (typeof stop === 'function') onCleanup(stop);
    } catch (error) {
      if (!engine.error.peek()) engine.report(error, 'watch');
    }
    void engine.idle().then(() => (this.startUp.starting = false));
  }

  stop(): void {
    this.final = { state: this.mirror.capture(true), history: this.history?.capture() };
    this.engine.saveNow();
  }

  clear(): Promise<void> {
    this.clearing = true;
    this.reset();
    this.engine.dirty = true;
    return this.engine.flush();
  }

  load(): MaybeAsync<unknown> {
    if (this.clearing) return;
    const read = this.storage.getItem(this.options.key);
    this.synchronous = !isThenable(read);
    return andThen<string | null | undefined, unknown>(read, (text = null) => {
      if (this.clearing) return;
      if (text !== null) return this.take(text);
      if (this.text !== null) this.reset();
      this.forget();
    });
  }

  save(urgent: boolean): MaybeAsync<unknown> {
    const { storage, options } = this;
    if (this.clearing) {
      return andThen(storage.removeItem(options.key), () => {
        this.clearing = false;
        this.forget();
        // What was changed since `clear` was called is still to be saved.
        return isEqual(this.current(), this.base) || this.write();
      });
    }
    // Another tab may have written a moment ago. A page that is closing cannot wait to find out.
    if (urgent && !this.synchronous && !this.engine.error.peek()) return this.write();
    return andThen<string | null | undefined, unknown>(storage.getItem(options.key), (text = null) => {
      if (this.clearing) return;
      if (text === null) this.forget();
      else this.take(text);
      return this.write();
    });
  }

  private changed(): void {
    if (!this.final) this.engine.changed();
  }

  private follow(change: ChangeSet): void {
    if (change.origin === 'storage' && change.name === this.name) return;
    const { patches, connectionsAdded, connectionsRemoved, connectionsChanged } = change;
    this.startUp.follow(change);
    const rewired = connectionsAdded.length + connectionsRemoved.length + connectionsChanged.length > 0;
    if (!rewired && !patches.some(({ target }) => this.mirror.covers(target))) return;
    this.history?.outdate();
    this.changed();
  }

  private current(): State {
    return this.final?.state ?? this.mirror.capture(true);
  }

  private forget(): void {
    this.text = null;
    this.unreadable = this.first = false;
    this.engine.setUnreadable();
  }

  private reset(): void {
    const blank = this.startUp.blank();
    this.put(blank, this.mirror.members(), () => true);
    this.base = blank;
    // Undo must not bring back what was cleared, and so store it again.
    Capabilities.historyOf(this.network)?.clearHistory();
    this.engine.discard();
  }

  private put(state: State, members: Members, required: (wire: string) => boolean): void {
    if (this.final) return void (this.final = { state, history: undefined });
    const { network, mirror, name } = this;
    let applied = false;
    try {
      network.transaction(
        () => {
          mirror.apply(state, members, required);
          applied = true;
        },
        { name, origin: 'storage' },
      );
    } catch (cause) {
      // An observer threw, but the state is in.
      if (applied) return void this.engine.report(cause, 'show');
      if ((cause as AnnetteError)?.code !== 'port-occupied') throw cause;
      fail('missing-rule', 'A stored port has a queue, but no rule for it. Add the rule.', { cause });
    }
  }

  /** Brings stored text into memory, and keeps what has changed here since the last read or write. */
  private take(text: string): void {
    if (text === this.text) return;
    const { options, startUp, mirror, engine } = this;
    const members = mirror.members();
    let record: StoredRecord, version: number, stored: State, wires: Set<string>;
    try {
      [record, version] = readRecord(text, this.version, members);
      const known = fromState(startUp.blank()).agents;
      stored = toState(migrate(record, version, options.migrations ?? {}, known, startUp.isReactor));
      wires = new Set(stored.wires.keys());
      startUp.complete(stored, record.removed, this.first);
      if (options.schema) stored = toState(validate(fromState(stored), options.schema, startUp.isReactor));
    } catch (error) {
      if (!(error instanceof AnnetteError && HOPELESS.includes(error.code))) throw error;
      this.text = text;
      this.unreadable = true;
      return engine.setUnreadable(error);
    }
    const base = startUp.widen(this.base, stored);
    const ours = this.current();
    const untouched = isEqual(base, ours);
    // The network takes over what it is given, so a base that differs from the result needs a copy of its own.
    const next = untouched ? undefined : frozenCopy(stored);
    this.put(next ? merge(base, ours, next) : stored, members, (wire) => wires.has(wire));
    this.base = next ?? this.current();
    if (this.first && untouched && record.history && version === this.version && !this.final)
      this.history?.restore(record.history);
    this.forget();
    this.text = text;
    for (const id of stored.agents.keys()) {
      const agent = this.network.getAgent(id);
      if (agent && !ours.agents.has(id) && !mirror.own.has(id)) this.expect(agent);
    }
  }

  private expect(standIn: AnyAgent): void {
    const { network, name, history } = this;
    this.startUp.expect(standIn, (successor, change) => {
      if (this.final) return false;
      const swap = (): void => (history ? history.carryOver(standIn, successor, change) : change());
      network.transaction(swap, { name, origin: 'storage' });
      return true;
    });
  }

  private write(): MaybeAsync<unknown> {
    const { storage, mirror, options } = this;
    const state = this.current();
    const history = this.final ? this.final.history : this.history?.capture();
    const record: StoredRecord = {
      // Live values: a snapshot would part an object from the Map that has it as a key.
      ...fromState(this.final ? state : mirror.capture(false)),
      removed: this.startUp.removedFrom(state),
      ...(history && { history }),
    };
    const past = new Set(history?.agents.map(({ agent }) => agent).filter(isAgent));
    const memberId = (agent: AnyAgent): string | undefined =>
      past.has(agent) || state.agents.has(mirror.idOf(agent)) ? mirror.idOf(agent) : undefined;
    const text = writeRecord(record, this.version, options.compress, memberId);
    const stored = (): void => {
      this.forget();
      this.text = text;
      if (!this.clearing) this.base = state;
    };
    if (text === this.text) return stored();
    return andThen(this.unreadable && setAside(storage, options.key, this.text!), () =>
      andThen(storage.setItem(options.key, text), stored),
    );
  }
}
