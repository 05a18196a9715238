/** Devices, their tabs and a server, run by a script. */
import assert from 'node:assert/strict';
import * as Y from 'yjs';
import { open, view } from './application.js';
import { Disk } from './disk.js';
import { edits } from './edits.js';
import { Oracle } from './oracle.js';
import { drain, Platform } from './platform.js';

/** What the faults that we cause are reported as. Any other error fails the run. */
const EXPECTED = ['storage-failed', 'newer-version'];

/** The edits that are never put in a transaction. */
const BARE = ['order', 'step', 'advance', 'addToLate', 'embolden'];

const clockOf = (doc, client) => Y.getState(doc.store, client);

class World {
  tabs = [];
  /** The client, and its clock before and after, for each swap that was made in no transaction. */
  swaps = [];
  messages = [];
  errors = [];
  tokens = 0;
  version = 0;

  constructor(lib, setting) {
    Object.assign(this, { lib, setting, platform: new Platform(setting.seed) });
    this.stores = setting.plugins.includes('persist');
    this.replicates = setting.plugins.includes('replicate');
    this.server = new Y.Doc();
    this.oracle = new Oracle(this.replicates);
    this.devices = setting.devices.map((each, at) => ({
      ...each,
      key: `app${at}`,
      disk: new Disk(this.platform, each),
    }));
  }

  open(device) {
    const { plugins, padding, debounce, history } = this.setting;
    const tab = { device, online: false, kill: () => this.kill(tab) };
    const onError = (error) => tab.dead || EXPECTED.includes(error.code) || this.errors.push(error);
    this.platform.actor = tab;
    const storage = device.disk.storageFor(tab);
    Object.assign(
      tab,
      open(this.lib, {
        plugins,
        storage,
        key: device.key,
        version: this.version,
        debounce,
        padding,
        history,
        onError,
      }),
    );
    tab.doc?.on(
      'update',
      (update, origin) => tab.online && origin !== this && this.send(tab, undefined, update),
    );
    return tab;
  }

  kill(tab) {
    tab.dead = true;
    tab.online = false;
    this.platform.release(tab);
  }

  /** With no `to`, it is for the server. */
  send(from, to, update) {
    this.messages.push(() => {
      if (to) {
        this.platform.actor = to;
        if (to.online) Y.applyUpdate(to.doc, update, this);
        return;
      }
      Y.applyUpdate(this.server, update);
      for (const tab of this.tabs) if (tab !== from && tab.online) this.send(undefined, tab, update);
    });
  }

  connect(tab) {
    if (!tab.doc || tab.dead) return;
    tab.online = true;
    this.send(tab, undefined, Y.encodeStateAsUpdate(tab.doc));
    this.send(undefined, tab, Y.encodeStateAsUpdate(this.server));
  }

  act(tab, action, undoing = false) {
    if (tab.dead) return;
    const before = view(tab);
    action();
    this.oracle.observe(tab, before, view(tab), undoing);
  }

  /** Ends the call behind an optimistic update. */
  async answer(tab, call, accepts) {
    if (!call || tab.dead) return;
    const wasShown = view(tab).words.includes(call.token);
    if (accepts) call.resolve();
    else call.reject(new Error('Refused'));
    await drain();
    // A tab may die between storing the refusal and showing it.
    if (!accepts) this.oracle.refuse(tab, call.token, wasShown, tab.dead ? undefined : view(tab));
  }

  /** Where one user has done everything, undo leads exactly back to the start, and redo exactly to the end. */
  async rewind(tab) {
    tab.group?.commit();
    const end = view(tab);
    let steps = 0;
    for (; tab.history.canUndo(); steps++) await this.run(['undo', 0, 0]);
    await this.run(['allCatchUp', 0, 0]);
    assert.deepEqual(view(tab), this.start, 'undo has left something');
    while (steps--) await this.run(['redo', 0, 0]);
    assert.deepEqual(view(tab), end, 'redo has left something out');
  }

  flush(tab) {
    const keep = this.oracle.promise(tab);
    return tab.saved?.flush().then(
      () => tab.dead || keep(),
      () => {},
    );
  }

  /** Between the two assignments of a swap an item is in two places, for whoever has heard only the first. */
  isInMidSwap({ doc }) {
    return this.swaps.some(
      ([client, start, end]) => clockOf(doc, client) > start && clockOf(doc, client) < end,
    );
  }

  /** Yjs also passes on that an entry was overwritten, and that news may overtake the entry that took its place. */
  lacksSuccessor({ doc }) {
    const entriesOf = (each) => each.getMap('annette')._map;
    return [...entriesOf(doc)].some(
      ([key, { deleted, id }]) =>
        deleted &&
        this.tabs.some((other) => {
          const { left, id: next } = entriesOf(other.doc).get(key) ?? {};
          return (
            left &&
            Y.compareIDs(left.lastId, id) &&
            next.client !== id.client &&
            clockOf(doc, next.client) <= next.clock
          );
        }),
    );
  }

  /** One line of a script. Edits that are joined by `+` are made in one go. */
  run([name, who, n, inTransaction]) {
    const at = who % this.tabs.length;
    const tab = (this.platform.actor = this.tabs[at]);
    const { disk } = tab.device;
    const take = (list) => list.splice(n % (list.length || 1), 1)[0];
    const reopen = () => (this.tabs[at] = this.open(tab.device));
    const names = name.split('+');
    if (names[0] in edits) {
      const edit = () =>
        names.forEach((each, at) =>
          edits[each](tab.board.value, `t${++this.tokens}`, (n * 7 ** at) % 100, tab),
        );
      if (names.length > 1) names.forEach((_, at) => this.oracle.unseen.set(`t${this.tokens + at + 1}`, tab));
      const whole = inTransaction && !names.some((each) => BARE.includes(each));
      // A move is two changes, and a group makes them one step.
      const grouped = () => {
        const group = tab.history?.group();
        const start = tab.doc && clockOf(tab.doc, tab.doc.clientID);
        edit();
        if (tab.doc && /swap/.test(name))
          this.swaps.push([tab.doc.clientID, start, clockOf(tab.doc, tab.doc.clientID)]);
        group?.commit();
      };
      return this.act(tab, whole ? () => tab.network.transaction(edit, 'edit') : grouped);
    }
    const moves = {
      actor: () => this.act(tab, () => tab.actor.use(`t${++this.tokens}`, n)),
      undo: () => this.act(tab, () => tab.history?.undo(), true),
      redo: () => this.act(tab, () => tab.history?.redo(), true),
      rewind: () => this.rewind(tab),
      openGroup: () => (tab.group ??= tab.history?.group()),
      closeGroup: () =>
        this.act(tab, () => (tab.group?.[n % 2 ? 'commit' : 'cancel'](), (tab.group = undefined)), true),
      answer: () => this.answer(tab, take(tab.calls), n % 2),
      fail: () =>
        assert.throws(() =>
          tab.network.transaction(() => (tab.board.value.rows.reverse().pop(), JSON.parse('{'))),
        ),
      flush: () => void this.flush(tab),
      disk: () => take(disk.waiting)?.(),
      diskCatchesUp: () => this.finish(() => disk.waiting.shift()),
      diskFault: () => (disk.fault = n % 2 ? 'refused' : 'landed'),
      diskFills: () => (disk.full = !disk.full),
      deliver: () => take(this.messages)?.(),
      repeat: () => this.messages[n % (this.messages.length || 1)]?.(),
      networkCatchesUp: () => this.finish(() => this.messages.shift()),
      allCatchUp: async () => {
        for (const each of this.tabs) if (!each.online) this.connect(each);
        for (const each of this.tabs) void this.flush(each);
        await this.rest();
      },
      connect: () => this.connect(tab),
      disconnect: () => (tab.online = false),
      wait: () => this.platform.advance(n * 10),
      // A page that closes runs no more of its code, so the calls that it has made never end.
      close: () => (
        tab.calls.length ? this.kill(tab) : tab.dead || tab.network.dispose(),
        (tab.online = false),
        reopen()
      ),
      // With a stored history, it is the same user who goes on.
      reload: async () => {
        tab.group?.commit();
        this.oracle.succeed(tab, moves.close());
        await this.rest();
      },
      kill: () => (this.kill(tab), reopen()),
      killSoon: () => (tab.fuse = n % 3),
      upgrade: () => ((this.version = 1), moves.close()),
    };
    return moves[name]();
  }

  async finish(next) {
    for (let task, count = 0; await drain(), (task = next()); count++) {
      assert.ok(count < 20_000, 'it never comes to rest');
      task();
    }
  }

  rest() {
    return this.finish(
      () =>
        this.messages.shift() ??
        this.devices
          .map(({ disk }) => disk.waiting)
          .find((list) => list.length)
          ?.shift(),
    );
  }

  /** Ends the faults, lets all be saved and delivered, and checks what is left. */
  async conclude() {
    for (const { disk } of this.devices) Object.assign(disk, { fault: undefined, full: false });
    for (const tab of this.tabs) tab.fuse = undefined;
    await this.rest();
    for (const tab of this.tabs) if (!tab.dead) void this.flush(tab);
    await this.rest();
    // A tab whose storage tells it nothing learns of others' work when it is opened again.
    const current = (tab) =>
      !tab.dead && tab.version === this.version && (tab.device.notifies || !this.stores);
    this.tabs = this.tabs.map((tab) => (current(tab) ? tab : (this.kill(tab), this.open(tab.device))));
    await this.rest();
    for (const tab of this.tabs) this.connect(tab);
    for (let round = 0; round < (this.tabs[0].actor ? 4 : 2); round++) {
      await this.rest();
      await this.platform.advance(10_000);
      for (const tab of this.tabs) void this.flush(tab);
    }
    await this.rest();
    for (const tab of this.tabs) {
      this.oracle.promise(tab)();
      tab.actor?.checkAtRest();
      if (tab.saved) assert.equal(tab.saved.status.value, 'saved', tab.saved.error.value);
    }
    const [first, ...others] = this.tabs.map(view);
    for (const other of others) assert.deepEqual(other, first, 'the tabs disagree');
    const checked = this.oracle.checkFinal(first);

    for (const device of this.devices) {
      const { writes } = device.disk;
      const tab = this.open(device);
      await this.rest();
      if (this.stores) assert.deepEqual(view(tab), first, 'storage has something else');
      if (!this.replicates) assert.equal(device.disk.writes, writes, 'opening the application wrote');
      this.tabs.push(tab);
      this.connect(tab);
      await this.rest();
      if (this.stores || this.replicates) assert.deepEqual(view(tab), first, 'a new tab disagrees');
      assert.deepEqual(view(this.tabs[0]), first, 'opening the application changed something');
    }
    return checked;
  }
}

/** Throws if the oracle objects. Returns how many saved facts it checked. */
export async function simulate(lib, setting, script, trace) {
  // A process draws the prefix of its ids once, and that must not shift the dice of whichever run comes first.
  const warmUp = new Platform(0);
  void lib.Agent('First', null)._agentId;
  warmUp.end();
  const world = new World(lib, setting);
  try {
    world.tabs = world.devices.flatMap((device) =>
      Array.from({ length: device.tabs }, () => world.open(device)),
    );
    world.start = view(world.tabs[0]);
    for (const line of script) {
      await world.run(line);
      await drain();
      const live = world.tabs.filter(({ dead }) => !dead);
      const views = live.map(view);
      trace?.(line, views, world);
      // Yjs applies the deletions of an update that has overtaken another, and holds its insertions back.
      const whole = world.tabs.filter(({ dead, doc }) => !dead && !doc?.store.pendingStructs);
      for (const tab of whole) {
        const seen = views[live.indexOf(tab)];
        if (!world.isInMidSwap(tab) && !(seen.stage < 0 && tab.doc && world.lacksSuccessor(tab)))
          world.oracle.checkSound(seen);
      }
      if (world.errors.length) throw world.errors[0];
    }
    const checked = await world.conclude();
    if (world.errors.length) throw world.errors[0];
    return checked;
  } finally {
    for (const tab of world.tabs) world.kill(tab);
    world.platform.end();
  }
}
