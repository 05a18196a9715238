/** The copy that `network.state` starts from. On a server, one default serves every request. */
import { clone, isDate } from '../values/clone.ts';
import { kindOf, markOf } from '../values/node.ts';
import { warnOnce } from '../warn.ts';
import { AgentNode } from './agent-node.ts';
import type { Net } from './net.ts';

/** The network that each instance of a class was first given to. */
const users = /* @__PURE__ */ new WeakMap<object, WeakRef<Net>>();

function copyOfBuiltIn(part: object): object | undefined {
  if (part instanceof URL) return new URL(part);
  if (part instanceof URLSearchParams) return new URLSearchParams(part);
  if (part instanceof ArrayBuffer) return part.slice(0);
  // Not its own `slice`, which for a Buffer shares the bytes.
  return ArrayBuffer.isView(part) && !(part instanceof DataView)
    ? Uint8Array.prototype.slice.call(part)
    : undefined;
}

export function copyDefault<T>(net: Net, id: string, given: T): T {
  const copies = new Map<object, object>();
  return clone(given, (part) => {
    if (markOf(part) || kindOf(part) !== undefined || isDate(part)) return undefined;
    const copy = copies.get(part) ?? copyOfBuiltIn(part);
    if (copy) return copies.set(part, copy).get(part);
    const user = users.get(part);
    if (user === undefined) users.set(part, new WeakRef(net));
    else if (user.deref() !== net && !Object.isFrozen(part) && !(part instanceof AgentNode)) {
      warnOnce(
        `state ${id}`,
        `state("${id}") cannot copy a ${part.constructor?.name}, so two networks now share it. Make one for each, or pass it to markRaw() if that is meant.`,
      );
    }
    return undefined;
  });
}
