import { numberPort } from '../net/layout.ts';
import type { PortRef } from '../net/port.ts';
import type { Wire } from '../net/wire.ts';
import type { RuleNode } from './rule.ts';

export interface Match {
  readonly rule: RuleNode;
  /** Whether the wire runs from the rule's right port to its left. */
  readonly flipped: boolean;
}

/** A network's rules, in the order added and by the pair of ports that they match. */
export class RuleTable {
  /** Replaced, never mutated, so a rollback can put the old list back. */
  all: readonly RuleNode[] = [];
  private readonly rows: ((readonly Match[] | undefined)[] | undefined)[] = [];

  match(wire: Wire): readonly Match[] | undefined {
    const row = this.rows[wire.source.specs[wire.sourceSlot]!.number()];
    return row !== undefined ? row[wire.destination.specs[wire.destinationSlot]!.number()] : undefined;
  }

  /** Sets the list, which differs by the `changed` rules. Returns whether a pair got its first rule or lost its last. */
  update(all: readonly RuleNode[], changed: readonly RuleNode[]): boolean {
    let reach = false;
    this.all = all;
    for (const { left, right } of changed) {
      const ends = [numberPort(left), numberPort(right)];
      // Comparing names is far cheaper than numbering ports, which tells once there are thousands of rules.
      const isEnd = ({ agentName }: PortRef): boolean =>
        agentName === left.agentName || agentName === right.agentName;
      const candidates = all.filter((rule) => isEnd(rule.left) && isEnd(rule.right));
      for (const [from, to] of [ends, [...ends].reverse()] as [number, number][]) {
        const matches = candidates.flatMap((rule) => {
          const flipped = numberPort(rule.left) !== from;
          const [near, far] = flipped ? [rule.right, rule.left] : [rule.left, rule.right];
          return numberPort(near) === from && numberPort(far) === to ? { rule, flipped } : [];
        });
        const row = (this.rows[from] ??= []);
        reach ||= !row[to] !== !matches.length;
        row[to] = matches.length ? matches : undefined;
      }
    }
    return reach;
  }
}
