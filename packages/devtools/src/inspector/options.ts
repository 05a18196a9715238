import type { AnyAgent } from '@annette/core';

/** Options of `mountInspector`. */
export interface InspectorOptions {
  /** The default follows the system. */
  theme?: 'light' | 'dark';
  /** Never change the network: going back only shows the past. Use it where other people share the state. */
  readOnly?: boolean;
  /** Which agents are drawn and counted. The default is all. */
  filter?: (agent: AnyAgent) => boolean;
  /** How many agents and atoms are drawn at once. The default is 60, and the most 500. */
  maxNodes?: number;
  /** How many changes are kept. The default is 1,000. */
  limit?: number;
  /** Called with what a step threw. The inspector shows the message too. */
  onError?: (error: unknown) => void;
}
