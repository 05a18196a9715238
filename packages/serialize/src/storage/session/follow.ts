/** Replays other tabs' entries straight on the network, which costs what they changed. */
import { Formats } from '@annette/core/internal';
import { Arrival, type Entry, isOnContainer } from '../log/entry.ts';
import { emptyImage, settleWires } from '../log/image.ts';
import { readRecord } from '../log/record.ts';
import { replay } from '../log/replay.ts';
import type { Context } from './context.ts';
import type { Replication } from './replication.ts';

/** What an entry touches. Two that touch nothing in common can be replayed in either order. */
function reachOf({ ops }: Entry): unknown[] {
  return ops.flatMap((op): unknown[] => {
    if (!isOnContainer(op)) return ['network'];
    // An item can be cut from one list after it has moved to another.
    return op[0] === 'cut' || op[0] === 'insert' ? [op[1], 'lists'] : [op[1]];
  });
}

/** What such an op does depends on containers that it does not name. */
function hasTerms({ ops }: Entry): boolean {
  return ops.some((op) => (op[0] === 'delete' ? op[3] : (op[0] === 'set' || op[0] === 'change') && op[4]));
}

function bringsBack({ ops, intact }: Entry): boolean {
  return (
    !!intact ||
    ops.some((op) => op[0] === 'insert' && op[5].some(([, , arrival]) => arrival === Arrival.Returned))
  );
}

/** Thrown for an entry that refers to what this tab does not have. */
const UNKNOWN = new Error();

function show(context: Context, entry: Entry): void {
  const { mirror, version } = context;
  const { identities } = mirror;
  const whole = reachOf(entry).includes('network');
  if (entry.ops.some((op) => isOnContainer(op) && identities.byId.get(op[1])?.loose !== false)) throw UNKNOWN;
  // An item that comes back must be the object that this tab's undo knows, which only reading it all makes sure of.
  if (bringsBack(entry)) throw UNKNOWN;
  const before = new Set(whole ? mirror.agents() : []);
  const thrown = mirror.load(() => {
    const image = Object.assign(whole ? mirror.capture(version) : emptyImage(version), {
      identities,
      removed: context.removed,
    });
    const members = mirror.members(context.late.isDeclared);
    const missing = (): never => {
      throw UNKNOWN;
    };
    replay(image, entry, { member: members.get, missing, opaque: mirror.opaques.note, live: true });
    context.removed = image.removed;
    if (!whole) return;
    if (settleWires(image)) throw UNKNOWN;
    mirror.settled = true;
    mirror.show(image, members);
  });
  if (thrown) context.engine.report(thrown[0], 'show');
  for (const agent of whole ? mirror.agents() : [])
    if (!before.has(agent) && !mirror.own.has(mirror.idOf(agent))) context.late.expect(agent);
}

/** Returns false if that cannot be done, and all must be read again. */
export function follow(context: Context, replication: Replication, records: string[]): boolean {
  const { scribe, writers, document } = context;
  try {
    const parsed = records.map(readRecord);
    if (parsed.some(({ version }) => version !== context.version)) return false;
    for (const entry of parsed.flatMap(({ entries }) => entries)) {
      const last = writers.get(entry.writer) ?? 0;
      if (entry.number <= last) continue;
      // An observer of the last entry may have written.
      scribe.seal();
      const mine = scribe.pending.filter((each) => each.entry.number > (writers.get(each.entry.writer) ?? 0));
      const isOwn = mine[0]?.entry.writer === entry.writer && mine[0].entry.number === entry.number;
      if (entry.number > last + 1 || context.mustReopen) return false;
      if (!isOwn) {
        context.draft?.cancel();
        context.history?.outdate();
        if (document) {
          if (!entry.updates || entry.local) return false;
          replication.apply(entry.updates.map(Formats.fromBase64));
          replication.dropEchoes(entry.updates);
          context.lacksIds ||= entry.packet[1].length > 0 || entry.ops.some(([name]) => name === 'insert');
        } else {
          const reach = new Set(reachOf(entry));
          const conflicts = mine.some(
            (each) =>
              hasTerms(entry) ||
              hasTerms(each.entry) ||
              bringsBack(each.entry) ||
              reachOf(each.entry).some((place) => reach.has(place)),
          );
          if (conflicts || context.needsCheckpoint || entry.updates || (mine.length && context.history))
            return false;
          show(context, entry);
          context.ahead ||= entry.ops.some(([name]) => name !== 'declare');
          if (context.orphans.areDue(context.mirror.identities)) return false;
        }
      }
      writers.set(entry.writer, entry.number);
    }
  } catch {
    // Reading it all again either gets past this, or reports it.
    return false;
  }
  scribe.confirm(writers);
  return true;
}
