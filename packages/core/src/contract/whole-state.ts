/** A network may keep all of its state in one agent. Tools then show that agent's value, and not the network. */
import type { Agent } from '../net/agent.ts';
import { networkOf } from '../net/network-node.ts';
import type { NetworkLike } from '../net/network.ts';
import { Capability } from '../plugins/capability.ts';

/** The id under which such an agent is stored. It is part of the formats, and an application may give it by hand. */
export const wholeStateId = 'state';

export const wholeStates = /* @__PURE__ */ new Capability<Agent>();

/** The agent that was offered as the whole state, or else the one that the application gave that id. */
export function wholeStateOf(target: NetworkLike): Agent | undefined {
  return networkOf(target).getAgent(wholeStates.all(target)[0]?._agentId ?? wholeStateId);
}
