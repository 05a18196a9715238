import { checkPortType, type PortDefinitions, type PortRef, type PortType } from './port.ts';

/** Numbers for the ports that rules mention, by agent name and port name, so that matching is two array reads. */
const numbers = /* @__PURE__ */ new Map<string, Map<string, number>>();
let count = 0;

export function numberPort({ agentName, name }: PortRef): number {
  const ports = numbers.get(agentName) ?? new Map<string, number>();
  if (!ports.has(name)) numbers.set(agentName, ports.set(name, ++count));
  return ports.get(name)!;
}

/** One port in the layout that all the agents of a factory or a rewrite template share. */
export class PortSpec implements PortRef {
  /** Whether it takes any number of wires. */
  readonly many: boolean;
  private known = 0;
  private lookedAt = 0;

  constructor(
    readonly agentName: string,
    readonly name: string,
    readonly type: PortType,
  ) {
    this.many = type === 'wait' || type === 'hold';
  }

  /** 0 while no rule mentions this port. */
  number(): number {
    if (this.known === 0 && this.lookedAt !== count) {
      this.lookedAt = count;
      this.known = numbers.get(this.agentName)?.get(this.name) ?? 0;
    }
    return this.known;
  }
}

export function layOut(agentName: string, ports: PortDefinitions = { main: 'main' }): PortSpec[] {
  return Object.keys(ports).map((name) => {
    const port = ports[name];
    // A factory's own ports are shared, with the numbers that they have looked up.
    if (port instanceof PortSpec && port.agentName === agentName && port.name === name) return port;
    return new PortSpec(agentName, name, checkPortType(typeof port === 'object' ? port?.type : port, name));
  });
}

export function slotOf(specs: readonly PortSpec[], name: string): number {
  for (let slot = 0; slot < specs.length; slot++) if (specs[slot]!.name === name) return slot;
  return -1;
}
