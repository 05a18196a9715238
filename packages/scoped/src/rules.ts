import { type Agent, isAgent, type Rule } from '@annette/core';
import { Formats } from '@annette/core/internal';
import { CALL } from './calls.ts';
import { type AgentOf, type AnyFactory, checkFactory } from './factory.ts';
import type { Home } from './home.ts';
import { mermaidIds } from './mermaid.ts';
import { buildRule, draftRule, type RuleBuilder, ruleNotes } from './rule-builder.ts';

/** One line of `rules.list()`. */
export interface RuleListing {
  readonly name: string;
  /** An agent's name. */
  readonly left: string;
  readonly leftPort: string;
  readonly right: string;
  readonly rightPort: string;
  /** `action` or `rewrite` for a rule that `when` did not make. */
  readonly outcome: 'mutate' | 'spawn' | 'consume' | 'transform' | 'action' | 'rewrite';
  /** Whether this is the second line of a symmetric rule. */
  readonly mirrored: boolean;
  /** For `network.removeRule`. */
  readonly rule: Rule;
}

/** Writes and examines the rules of a network. */
export interface ScopedRules {
  /** Starts a rule between two kinds of agent. */
  when<L extends AnyFactory, R extends AnyFactory>(left: L, right: R): RuleBuilder<AgentOf<L>, AgentOf<R>>;
  /** Every rule of the network, in the order added. */
  list(options?: { includeSymmetric?: boolean }): RuleListing[];
  /** Whether a rule pairs these two kinds, either way round and on any ports. Guards are not run. */
  canInteract(a: AnyFactory | Agent | string, b: AnyFactory | Agent | string): boolean;
  /** The rules as a Mermaid flowchart. */
  toMermaid(): string;
}

function describe(rule: Rule, mirrored: boolean): RuleListing {
  const [left, right] = mirrored ? [rule.right, rule.left] : [rule.left, rule.right];
  return {
    name: rule.name,
    left: left.agentName,
    leftPort: left.name,
    right: right.agentName,
    rightPort: right.name,
    outcome: ruleNotes.get(rule)?.outcome ?? rule.kind,
    mirrored,
    rule,
  };
}

function kindOf(target: AnyFactory | Agent | string): string {
  if (typeof target === 'string') return target;
  return isAgent(target) ? target.name : checkFactory(target as AnyFactory, 'canInteract()').agentName;
}

function toMermaid(listings: RuleListing[]): string {
  const id = mermaidIds();
  const names = new Set(listings.flatMap(({ left, right }) => [left, right]));
  const edges = listings.map(({ left, leftPort, right, rightPort, outcome, rule }) => {
    const ports = leftPort === 'main' && rightPort === 'main' ? '' : `, ${leftPort} to ${rightPort}`;
    const arrow = ruleNotes.get(rule)?.symmetric ? '<-->' : '-->';
    return `${id(left)} ${arrow}|"${Formats.mermaidText(outcome + ports)}"| ${id(right)}`;
  });
  const nodes = [...names].map((name) => `${id(name)}["${Formats.mermaidText(name)}"]`);
  return ['graph LR', ...nodes, ...edges].join('\n  ');
}

export function bindRules(home: Home): ScopedRules {
  const list: ScopedRules['list'] = ({ includeSymmetric = true } = {}) =>
    home.network.getAllRules().flatMap((rule) => {
      if (rule.name === CALL) return [];
      const twice = includeSymmetric && ruleNotes.get(rule)?.symmetric;
      return twice ? [describe(rule, false), describe(rule, true)] : describe(rule, false);
    });
  return {
    when: (left, right) => buildRule(home, draftRule(left, right)) as never,
    list,
    canInteract(a, b) {
      const [one, other] = [kindOf(a), kindOf(b)];
      return list().some(
        ({ left, right }) => (left === one && right === other) || (left === other && right === one),
      );
    },
    toMermaid: () => toMermaid(list({ includeSymmetric: false })),
  };
}
