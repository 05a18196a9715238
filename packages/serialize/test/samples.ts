import { ActionRule, Agent, atom, createCtx, Network, RewriteRule, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { registerClass, registerIsomorphicReference } from '@annette/serialize';
import { persist } from '@annette/serialize/storage';

export class Point {
  x = 1;
}
export class Tags extends Set {}
registerClass('Point', Point);
registerClass('Tags', Tags, { save: (tags) => [...tags], load: (items) => new Tags(items) });
export const greet = registerIsomorphicReference('greet', () => 'hello');

/** A value with every tag of format 1. The fixtures hold it, so it must not change. */
export function everything() {
  const buffer = new Uint8Array([1, 2, 3, 4]).buffer;
  const error = new TypeError('wrong', { cause: new DOMException('stop', 'AbortError') });
  error.stack = error.cause.stack = 'a stack';
  const value = {
    plain: [null, true, 1.5, -2, 'said twice é😀', 'said twice é😀', { a: 1 }, { a: 2 }],
    odd: [undefined, NaN, -0, -Infinity, 10n, Symbol.for('s'), Object(1), '</script>\ud800'],
    builtIn: [
      new Date(1e12),
      /a/g,
      new Map([[1, new Set([2])]]),
      new URL('https://example.com/'),
      new URLSearchParams('a=1'),
    ],
    holes: Object.assign(new Array(3), { 1: 'b' }),
    bare: Object.assign(Object.create(null), { a: 1 }),
    binary: [buffer, new Uint16Array(buffer, 2, 1)],
    error,
    registered: [new Point(), new Tags(['t']), greet],
  };
  value.self = value;
  return value;
}

const Zero = Agent.factory('Zero');
const Succ = Agent.factory('Succ', { ports: { main: 'main', pred: 'aux' } });
const Count = Agent.factory('Count', { ports: { main: 'main', out: 'aux' } });
const Log = Agent.factory('Log');
const Note = Agent.factory('Note');

export const rules = [
  RewriteRule(Count.ports.main, Succ.ports.main, (count) => ({
    newAgents: [
      {
        name: 'Count',
        _templateId: 'next',
        initialValue: count.value + 1,
        ports: { main: 'main', out: 'aux' },
      },
    ],
    internalConnections: [],
    portMapAgent1: { out: { newAgentTemplateId: 'next', newPortName: 'out' } },
    portMapAgent2: { pred: { newAgentTemplateId: 'next', newPortName: 'main' } },
  })),
  ActionRule(Log.ports.main, Note.ports.main, (log, note) => (log.value.push(note.value), [log])),
  ActionRule(Count.ports.main, Zero.ports.main, (count) => void (count.value = `counted ${count.value}`)),
];

/** A chain to count, and a queue on one port, after three steps. */
export function halfway() {
  const network = Network('halfway', [], rules);
  let port = Zero(null).ports.main;
  for (let i = 0; i < 5; i++) {
    const next = Succ(null);
    network.connectPorts(next.ports.pred, port);
    port = next.ports.main;
  }
  const log = Log([], { id: 'log' });
  network.connectPorts(Count(0).ports.main, port);
  for (const note of 'abcd') network.connectPorts(Note(note).ports.main, log.ports.main, `note ${note}`);
  network.addAgent(Agent('Pointer', { log }, undefined, { id: 'pointer' }));
  createCtx(network).set(atom(0).pipe(withName('score')), 7);
  network.reduce(3);
  return network;
}

export function outcome(network) {
  const steps = network.reduce();
  return [steps, network.getAgent('log').value.join(''), network.findAgents({ name: 'Count' })[0].value];
}

/** An application whose stored state is in the fixtures. */
export function notesApp(storage, options = {}) {
  const settings = Agent('Settings', { theme: 'light', tips: { welcome: true } });
  const list = Agent('List', { items: [] }, { main: 'main', label: 'aux' }, { id: 'list' });
  const network = Network('notes', [settings, list]);
  const history = network.registerPlugin(undoRedo());
  const saved = network.registerPlugin(persist({ key: 'k', storage, version: 2, history: true, ...options }));
  return {
    settings,
    list,
    network,
    history,
    saved,
    ctx: createCtx(network),
    score: atom(0).pipe(withName('score')),
  };
}
