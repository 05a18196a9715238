/**
 * A rule may ask for an integer on an auxiliary port before it has come. The pair then becomes one agent that faces
 * that port, and turns back into the pair when the integer arrives. So the result never depends on the order of firing.
 */
import { INT, nameOf, type PairRule } from '../program.ts';
import { NetBuilder, outer } from './builder.ts';
import { type Kinds, numberedPorts } from './kinds.ts';
import type { DraftRule } from './rule.ts';

/** The rule with its waits, then the rule that ends each wait. */
export function withWaits({ sure, ...rule }: DraftRule, kinds: Kinds): PairRule[] {
  if (sure) return [{ ...rule, waits: [] }];
  const { left, right, at } = rule;
  const split = kinds.arity(left);
  const count = split + kinds.arity(right);
  const [leftLabel, rightLabel] = [left, right].map((kind) => kinds.all[kind]!.labelAt);
  const label = leftLabel ?? (rightLabel && split + rightLabel);
  const resumptions: PairRule[] = [];
  const waits = rule.ints.map((port) => {
    const wait = new NetBuilder();
    const held = outer(0, count).filter((end) => end !== ~port);
    if (right === INT) held.push(wait.int(['variable', 0]));
    const [leftName, rightName] = [left, right].map((kind) => kinds.all[kind]!.name);
    const [leftShown, rightShown] = [left, right].map((kind) => nameOf(kinds.all[kind]!));
    const kind = kinds.hidden({
      name: `${leftName}><${rightName}#${port + 1}`,
      ports: numberedPorts(held.length),
      ...(label &&
        label !== port + 1 && {
          labelAt: label - +(label > port),
          shown: `${leftShown}><${rightShown}#${port + +(label > port)}`,
        }),
      awaits: {
        port: port < split ? `Port ${port + 1} of ${leftShown}` : `Port ${port - split + 1} of ${rightShown}`,
        at,
      },
    });
    wait.wire(wait.agent(kind, held), ~port);

    const resume = new NetBuilder();
    const ends = outer(0, held.length);
    ends.splice(port, 0, resume.int(['variable', 0]));
    const other = right === INT ? ends.pop()! : resume.agent(right, ends.slice(split));
    resume.wire(resume.agent(left, ends.slice(0, split)), other);
    resumptions.push({ left: kind, right: INT, ints: [], waits: [], body: resume.finish() });
    return wait.finish();
  });
  return [{ ...rule, waits }, ...resumptions];
}
