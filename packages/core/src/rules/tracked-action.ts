import { onRollback } from '../journal/transaction.ts';
import { takeSnapshot } from '../values/snapshot.ts';
import { actionRule, type ActionRuleConstructor } from './action-rule.ts';
import type { RuleNode } from './rule.ts';

/** One firing of a `TrackedAction`. The target is the rule's first agent, and the updater its second. */
export interface TrackedChange {
  readonly timestamp: number;
  readonly ruleName: string;
  readonly targetId: string;
  readonly targetName: string;
  readonly updaterId: string;
  readonly updaterName: string;
  readonly previousState: unknown;
  readonly newState: unknown;
  readonly description: string;
}

/** An `ActionRule` whose firings are listed by the network's `getChangeHistory()`. */
export const TrackedAction: ActionRuleConstructor = (...args: unknown[]): RuleNode => {
  const rule = actionRule(args);
  return {
    ...rule,
    apply(net, wire, target, updater) {
      const previousState = takeSnapshot(target.raw);
      rule.apply(net, wire, target, updater);
      net.tracked.push({
        timestamp: Date.now(),
        ruleName: rule.name,
        targetId: target._agentId,
        targetName: target.name,
        updaterId: updater._agentId,
        updaterName: updater.name,
        previousState,
        newState: takeSnapshot(target.raw),
        description: `Updated ${target.name} from ${updater.name}`,
      });
      onRollback(() => net.tracked.pop());
    },
  };
};
