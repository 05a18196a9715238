import { Formats } from '@annette/core/internal';
import { mermaidIds } from '../mermaid.ts';
import type { Chart, StateNode } from './chart.ts';

export function drawChart(chart: Chart, initial: StateNode | undefined): string {
  const idOf = mermaidIds();
  const id = (node: StateNode): string => idOf(node.name);

  function declare(node: StateNode): string[] {
    const isAliased = id(node) !== node.name;
    const head = isAliased ? `state "${Formats.mermaidText(node.name)}" as ${id(node)}` : `state ${id(node)}`;
    const end = node.options.final ? [`${id(node)} --> [*]`] : [];
    if (!node.children.length) return [isAliased ? head : id(node), ...end];
    const body = node.initial
      ? [`[*] --> ${id(node.initial)}`, ...node.children.flatMap(declare)]
      : node.children.flatMap((region, index) => (index ? ['--', ...declare(region)] : declare(region)));
    body.unshift(...nodes.filter((each) => each.isHistory && each.parent === node).flatMap(declare));
    return [`${head} {`, ...body.map((line) => `  ${line}`), '}'];
  }

  const nodes = [...chart.nodes.values()];
  const outermost = nodes.filter((node) => !node.parent);
  const arrows = [...nodes, ...(chart.anywhere ? [chart.anywhere] : [])]
    .flatMap(({ on, wildcards, after, always, done }) => [
      ...on.values(),
      ...wildcards.map(([, transitions]) => transitions),
      after.map((each) => each.transition),
      always,
      done,
    ])
    .flat()
    .flatMap((each) =>
      each.source === chart.anywhere
        ? outermost.filter(({ options }) => !options.final).map((source) => ({ ...each, source }))
        : each,
    )
    .flatMap(({ source, targets, trigger, guard }) => {
      const label = `${Formats.mermaidText(trigger)}${guard ? ' [guard]' : ''}${targets.length ? '' : ' (stays)'}`;
      return (targets.length ? targets : [source]).map(
        (target) => `${id(source)} --> ${id(target)}: ${label}`,
      );
    });
  return [
    'stateDiagram-v2',
    ...outermost.flatMap(declare),
    ...(initial ? [`[*] --> ${id(initial)}`] : []),
    ...arrows,
  ].join('\n  ');
}
