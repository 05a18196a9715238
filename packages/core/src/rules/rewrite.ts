import type { PortDefinitions } from '../net/port.ts';

/** An agent that a rewrite makes. */
export interface AgentTemplate {
  readonly name: string;
  /** What the rest of this rewrite calls it. */
  readonly _templateId: string;
  /** A static rewrite gives each agent a copy of its own. */
  readonly initialValue?: unknown;
  /** If left out, `main` and each port that the rewrite names, as `aux`. */
  readonly ports?: PortDefinitions;
}

/** A wire between two new agents. */
export interface InternalConnection {
  readonly agent1TemplateId: string;
  readonly port1Name: string;
  readonly agent2TemplateId: string;
  readonly port2Name: string;
}

/**
 * Where the wire on one of the pair's ports goes: to a new agent, or end to end with the wire on another of the
 * pair's ports. With `null`, or with no entry, it is removed.
 */
export type PortTarget =
  | { readonly newAgentTemplateId: string; readonly newPortName: string }
  | { readonly joinAgent: 1 | 2; readonly joinPortName: string }
  | null;

/** What replaces a pair. `P1` and `P2` are the port names of its two agents. */
export interface Rewrite<P1 extends string = string, P2 extends string = string> {
  readonly newAgents?: readonly AgentTemplate[];
  readonly internalConnections?: readonly InternalConnection[];
  readonly portMapAgent1?: { readonly [K in P1]?: PortTarget };
  readonly portMapAgent2?: { readonly [K in P2]?: PortTarget };
}
