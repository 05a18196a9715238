/** Gives a document another state by ordinary edits, and as few as it can, since each may meet another replica's. */
import type { Agent, Network } from '@annette/core';
import { AtomValues, type NetworkState, States, Wiring } from '@annette/core/internal';
import { Tag } from '../document/entries.ts';
import type { Patch } from '../document/layers.ts';
import type { Place } from '../document/place.ts';
import { isGenerated } from '../document/twins.ts';
import type { Context } from './context.ts';
import { Lineage } from './lineage.ts';
import { type Members, valueOf } from './members.ts';
import type { Pusher } from './push.ts';

/** Makes the agents and wires of a network those of `state`. `assign` is given each agent that stays. */
export function restructure(
  network: Network,
  state: NetworkState,
  assign: (agent: Agent, value: unknown) => void,
): void {
  const ids = new Set(state.agents.map(({ id }) => id));
  for (const agent of network.getAllAgents()) if (!ids.has(agent._agentId)) network.removeAgent(agent);
  for (const wanted of state.agents) {
    const agent = network.getAgent(wanted.id);
    if (agent?.name === wanted.name) assign(agent, wanted.value);
    else {
      network.removeAgent(wanted.id);
      network.addAgent(States.reviveAgent(wanted));
    }
  }
  const keyOf = ({ source, destination, name }: NetworkState['wires'][number]): string =>
    JSON.stringify([source, destination, name]);
  const missing = new Map(state.wires.map((wire) => [keyOf(wire), wire]));
  for (const connection of network.getAllConnections())
    if (!missing.delete(keyOf(States.captureWire(connection)))) Wiring.removeConnection(network, connection);
  for (const { source, destination, spent, name } of missing.values()) {
    const [from, to] = [source, destination].map(([id, port]) => network.getAgent(id)?.ports[port]);
    if (!from || !to) continue;
    // With no rules here, a port cannot hold a queue.
    if (spent || network.isPortConnected(from) || network.isPortConnected(to))
      States.connectSpent(network, from, to, name);
    else network.connectPorts(from, to, name);
  }
}

/** A text is shared by every version. So a place whose string a patch changes gets a text of its own. */
function separateTexts(
  { tree }: Context,
  patched: Place[],
  version: number,
  previous: Patch | undefined,
): string[] {
  const hasContent = (place: Place | undefined): boolean =>
    !!(place?.text?.started || place?.text?.beginnings);
  const texts = [...tree.texts.byName.values()].filter(({ place }) => hasContent(place));
  const dropped = texts.filter(
    ({ place }) => place!.shown !== place!.text!.read(String(place!.form)) || patched.includes(place!),
  );
  // Edits that have been made to a text of its own since must not be left behind.
  const separate = (previous?.entries ?? []).flatMap(([key, text]) =>
    key[0] === Tag.TextName && text?.includes('/^') ? tree.locate(key.slice(1)) : [],
  );
  const watch = new Set(dropped.map(({ name }) => name));
  const moved = new Map(
    dropped.flatMap((text) => (text.value && !patched.includes(text.place!) ? [[text.value, text]] : [])),
  );
  for (const place of new Set([...patched, ...separate])) {
    const { shown, text: own } = place;
    if (typeof shown !== 'string') continue;
    const source = moved.get(shown);
    const isSeparate = hasContent(place) || separate.includes(place);
    if (!isSeparate && !source) continue;
    // One that has only been given another key stays the same text, with its formatting.
    const [name, form] = isSeparate
      ? [`${place.path}/^${version}`, shown]
      : [source!.name, source!.place!.left?.form ?? source!.place!.form];
    if (own && isSeparate) watch.add(own.name);
    if (!isSeparate && moved.delete(shown)) watch.delete(name);
    tree.post(Tag.TextName + place.path, name);
    tree.post(Tag.Value + place.path, form);
  }
  return [...watch].sort();
}

/** Runs a migration on all that a replica shows, which is then of no further use, and returns the entries that it writes. */
export function derivePatch(
  { context, pusher, members }: { context: Context; pusher: Pusher; members: Members },
  version: number,
  migrate: (state: NetworkState) => NetworkState,
  previous: Patch | undefined,
): Pick<Patch, 'entries' | 'watch'> {
  const { network, tree } = context;
  tree.outbox.length = 0;
  const lineage = (pusher.lists.lineage = new Lineage());
  for (const root of tree.roots.values()) lineage.survey(root);
  // The very objects that the places show, so that what a migration moves keeps its identity.
  const before = States.captureNetwork(network);
  const state = migrate({
    ...before,
    agents: before.agents.map((agent) => ({ ...agent, value: valueOf(network.getAgent(agent.id)!) })),
  });
  const values = new Map<Agent, unknown>();
  network.transaction(() => {
    restructure(network, state, (agent, value) => values.set(agent, value));
    for (const [name, value] of state.atoms)
      if (!members.rootOfAtom(name)?.exists) AtomValues.setNamedValue(network, name, value);
  });
  for (const [agent, value] of values) pusher.push(members.rootOf(agent)!, value, 'deep');
  for (const [name, value] of state.atoms) pusher.push(members.rootOfAtom(name)!, value, 'deep');
  pusher.lists.finish();
  for (const place of pusher.patched)
    if (typeof place.shown === 'object') tree.post(Tag.Bar + place.path, true);
  const watch = separateTexts(context, pusher.patched, version, previous);
  const entries = new Map(tree.outbox.map(([key, text]) => [key, text ?? null]));
  // Others may have stored an id that the migration made up, so it makes no second one.
  for (const [key, text] of previous?.entries ?? []) {
    const isMadeUp = (each: string | null | undefined): boolean =>
      !!each && isGenerated(JSON.parse(each) as string);
    if (key[0] === Tag.Value && key.endsWith('/.id') && [text, entries.get(key)].every(isMadeUp))
      entries.set(key, text);
  }
  return { entries: [...entries], watch };
}
