/** A key of `fields` that matches nothing would silently let one write win, so it is pointed out. */
import type { Network } from '@annette/core';
import { AtomValues, Containers, shapeOf, toRaw } from '@annette/core/internal';
import type { Fields } from './fields.ts';

/** Enough items to tell a field that some have from one that none has. */
const SAMPLE = 100;

/** Whether two names differ by case, or by two neighbouring letters at most. */
function isAlike(a: string, b: string): boolean {
  [a, b] = [a.toLowerCase(), b.toLowerCase()];
  let [head, tail] = [0, 0];
  const shorter = Math.min(a.length, b.length);
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return Math.max(a.length, b.length) - head - tail <= Math.min(2, shorter / 2);
}

/** The step of a path that none of the values has, and the keys that they have there. */
function missingStep(values: unknown[], steps: string[]): [step: string, others: string[]] | undefined {
  for (const step of steps) {
    if (values.every((value) => value === null || value === undefined)) return undefined;
    const entries = values.flatMap((value) => {
      if (Array.isArray(value)) return value.slice(0, SAMPLE).map((item): [string, unknown] => ['*', item]);
      const keys = shapeOf(value) ? Containers.keys(value as object) : [];
      return keys.map((key): [string, unknown] => [String(key), Containers.get(value as object, key)]);
    });
    const found = entries.filter(([key]) => step === '*' || key === step);
    // An empty collection says nothing of what its items will have.
    if (!found.length && (entries.length || !values.some(shapeOf)))
      return [step, entries.map(([key]) => key)];
    values = found.slice(0, SAMPLE).map(([, value]) => value);
  }
  return undefined;
}

export class FieldCheck {
  private readonly told = new Set<string>();
  private isDone = false;

  constructor(
    private readonly network: Network,
    private readonly fields: Fields,
  ) {}

  /** Until the first edit is `due`, state may still be declared, so only what looks misspelt is pointed out. */
  run(due: boolean): void {
    if (this.isDone || !this.fields.declared.size) return;
    this.isDone = due;
    const values = new Map<string, unknown[]>();
    const note = (name: string, value: unknown): unknown =>
      values.get(name)?.push(value) ?? values.set(name, [value]);
    for (const agent of this.network.getAllAgents())
      for (const name of [agent.name, agent._agentId]) note(name, toRaw(agent.peek()));
    for (const [name, value] of AtomValues.declaredValues(this.network)) note(name, value);
    const tell = (label: string, word: string, others: string[], what: string): void => {
      const like = others.find((other) => isAlike(word, other));
      if ((!due && !like) || this.told.size === this.told.add(label).size) return;
      const advice = like ? `Did you mean "${like}"?` : 'Check it, unless that state is made later.';
      console.warn(`The replica's fields name "${label}", but ${what}, so it has no effect. ${advice}`);
    };
    for (const [name, patterns] of this.fields.declared) {
      const found = values.get(name)?.slice(0, SAMPLE);
      const others = [...values.keys()].filter((other) => !this.fields.declared.has(other));
      if (!found) tell(name, name, others, 'no agent or atom has that name or id');
      for (const [steps] of found ? patterns : []) {
        const missing = missingStep(found!, steps);
        if (missing) tell([name, ...steps].join('.'), ...missing, `nothing there has "${missing[0]}"`);
      }
    }
  }
}
