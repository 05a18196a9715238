import { Agent, Network, snapshot } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { AtomValues, States } from '@annette/core/internal';
import { expect } from 'vitest';
import * as Y from 'yjs';
import { replicate } from '../src/index.ts';

let clients = 0;

/** A replicated network with undo. `make` runs before it is attached, as an application's start-up would. */
export function peer(make = () => ({}), options = {}, doc = new Y.Doc()) {
  const network = Network(`peer ${++clients}`);
  const made = make(network);
  const errors = [];
  const replica = replicate(network, doc, { onError: (error) => errors.push(error), ...options });
  const history = network.registerPlugin(undoRedo({ limit: 1000 }));
  return { network, doc, replica, history, errors, ...made };
}

export function send(from, to) {
  Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)));
}

export function stateOf({ network }) {
  const wires = network.getAllConnections().map((wire) => JSON.stringify(States.captureWire(wire)));
  const agents = network.getAllAgents().map((agent) => [agent._agentId, [agent.name, snapshot(agent.value)]]);
  return { agents: new Map(agents), wires: wires.sort() };
}

/** Exchanges all updates, and checks that the peers and a newcomer then hold the same. */
export function converge(...peers) {
  for (let round = 0; round < 2; round++) for (const from of peers) for (const to of peers) send(from, to);
  const newcomer = peer((network) => peers[0].network.getAllRules().forEach((rule) => network.addRule(rule)));
  send(peers[0], newcomer);
  for (const each of peers) {
    expect(each.errors).toEqual([]);
    expect(stateOf(each)).toEqual(stateOf(newcomer));
    for (const [name, value] of AtomValues.namedValues(each.network))
      expect(value).toEqual(AtomValues.namedValues(newcomer.network).get(name));
  }
}

/** A seeded source of whole numbers below a limit. */
export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (limit) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % limit;
  };
}

/** Replicas that each make the agent `d`, named `Doc`, from `value()`. `s` is its value. */
export function peersWith(count, value, options = {}) {
  const make = (network) => ({ d: network.addAgent(Agent('Doc', value(), undefined, { id: 'd' })) });
  return Array.from({ length: count }, () => peer(make, options)).map((each) => ({
    ...each,
    s: each.d.value,
  }));
}
