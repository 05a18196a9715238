/** The stored form of an undo history. docs/formats.md specifies it. */
import type { Path } from '../journal/types.ts';
import type { Agent } from '../net/agent.ts';
import type { ConnectionState } from '../net/connection.ts';

/** Agents and wires are indexes into the history's lists. Each path of `at` starts with an agent. */
export type PortableEdit =
  | { op: 'set'; at: Path[]; value: unknown }
  | { op: 'delete'; at: Path[] }
  | {
      op: 'splice';
      at: Path[];
      index: number;
      count: number;
      items: readonly unknown[];
      identities?: unknown[];
    }
  | { op: 'atom'; name: string; value: unknown }
  | { op: 'reset'; name: string }
  | { op: 'enter'; agent: number; value: unknown }
  | { op: 'leave'; agent: number }
  | { op: 'wire'; wire: number; state: ConnectionState };

/** `edits` lead away from the present: they undo a past step, and redo a future one. */
export interface PortableStep {
  name: string;
  timestamp: number;
  data?: unknown;
  edits: PortableEdit[];
}

export interface PortableWire {
  source: [agent: number, port: string];
  destination: [agent: number, port: string];
  name: string | undefined;
  /** Its index among the standing wires, oldest first, or a fraction between two if it is not standing. */
  place: number;
}

/** In both lists of steps, the nearest to the present is first. */
export interface PortableHistory {
  past: PortableStep[];
  future: PortableStep[];
  agents: { agent: Agent; place: number }[];
  wires: PortableWire[];
  /** The browser tab whose steps these are. */
  tab?: string | undefined;
}
