/** Agents that each carry one edit to a shared type, and the rules that apply them. */
import { ActionRule, type Agent, type NetworkLike, networkOf, type Rule, snapshot } from '@annette/core';
import { Edits, fail, toRaw, Wiring } from '@annette/core/internal';
import type { Note } from '../note.ts';
import { type Fields, OBJECT, setField, shapeOf } from '../shape.ts';
import { Splicer } from '../splicer.ts';
import { checkIndex, checkPath, childAt, expect, putChild, type UpdatePath } from './path.ts';
import { factoryOf } from './shared-types.ts';

/** An edit to an object. `merge` goes down through nested objects, and with no `key` merges into the object itself. */
export type MapOperation =
  | { type: 'set'; key: string; value: unknown }
  | { type: 'merge'; key?: string; value: object }
  | { type: 'delete'; key: string };

/** An edit to an array. After a `move` the item is at the index `to`. */
export type ListOperation =
  | { type: 'insert' | 'set'; index: number; value: unknown }
  | { type: 'push'; value: unknown }
  | { type: 'delete'; index: number; count?: number }
  | { type: 'move'; from: number; to: number };

/** An edit to a string. Positions count UTF-16 code units, as JavaScript does. */
export type TextOperation =
  | { type: 'splice'; position: number; deleteCount: number; value?: string }
  | { type: 'insert'; position: number; value: string }
  | { type: 'delete'; position: number; deleteCount: number };

/** An edit to a number. `value` is 1 unless given. */
export type CounterOperation =
  { type: 'increment' | 'decrement'; value?: number } | { type: 'set'; value: number };

/** Connect it to a shared type and reduce: it makes its edit at `path` and is gone. */
export type UpdaterAgent<Name extends string, Operation> = Agent<
  Name,
  Readonly<{ operation: Operation; path: UpdatePath }>,
  'main'
>;

type Edit<Operation> = (
  current: unknown,
  operation: Operation,
  write: (value: unknown) => void,
  target: Agent,
) => void;

function unknownType(name: string, { type }: { type: string }): never {
  return fail('invalid-update', `${name} has no operation "${type}". Check its type.`);
}

function mergeInto(target: Fields, source: Fields): void {
  const pending = new Map([[source, target]]);
  for (const [from, into] of pending) {
    for (const key of Object.keys(from)) {
      const old = Object.hasOwn(into, key) ? into[key] : undefined;
      const nested =
        shapeOf(old) === OBJECT && shapeOf(from[key]) === OBJECT && !pending.has(from[key] as Fields);
      if (nested) pending.set(from[key] as Fields, old as Fields);
      else setField(into, key, from[key]);
    }
  }
}

const editMap: Edit<MapOperation> = (current, operation) => {
  const map = expect<Fields>(current, shapeOf(current) === OBJECT, 'an object', 'MapUpdater');
  const { type, key } = operation;
  if (type !== 'set' && type !== 'merge' && type !== 'delete') unknownType('MapUpdater', operation);
  expect(key, typeof key === 'string' || (type === 'merge' && key === undefined), 'a key', 'MapUpdater');
  if (operation.type === 'delete') return void delete map[operation.key];
  const value = snapshot(operation.value) as Fields;
  if (type === 'set') return setField(map, key!, value);
  expect(value, shapeOf(value) === OBJECT, 'an object to merge', 'MapUpdater');
  mergeInto(map, key === undefined ? value : { [key]: value });
};

const editList: Edit<ListOperation> = (current, operation) => {
  const list = expect<unknown[]>(current, Array.isArray(current), 'a list', 'ListUpdater');
  const { length } = list;
  if (operation.type === 'push') list.push(snapshot(operation.value));
  else if (operation.type === 'insert')
    list.splice(checkIndex(operation.index, length, 'Index'), 0, snapshot(operation.value));
  else if (operation.type === 'set')
    list[checkIndex(operation.index, length - 1, 'Index')] = snapshot(operation.value);
  else if (operation.type === 'delete') {
    const index = checkIndex(operation.index, length - 1, 'Index');
    list.splice(index, checkIndex(operation.count ?? 1, length - index, 'Count'));
  } else if (operation.type === 'move') {
    const to = checkIndex(operation.to, length - 1, 'Index');
    list.splice(to, 0, ...list.splice(checkIndex(operation.from, length - 1, 'Index'), 1));
  } else unknownType('ListUpdater', operation);
};

const splicers = /* @__PURE__ */ new WeakMap<Agent, Splicer>();

const editText: Edit<TextOperation> = (current, operation, write, target) => {
  const text = expect<string>(current, typeof current === 'string', 'a string', 'TextUpdater');
  const { type } = operation;
  if (type !== 'splice' && type !== 'insert' && type !== 'delete') unknownType('TextUpdater', operation);
  const index = checkIndex(operation.position, text.length, 'Position');
  const end =
    index + (type === 'insert' ? 0 : checkIndex(operation.deleteCount, text.length - index, 'deleteCount'));
  const inserted = type === 'delete' ? '' : (operation.value ?? '');
  expect(inserted, typeof inserted === 'string', 'a string to insert', 'TextUpdater');
  let splicer = splicers.get(target);
  if (!splicer) splicers.set(target, (splicer = new Splicer()));
  const hint =
    splicer.plan(text, index, end, inserted) ??
    fail(
      'invalid-update',
      `An edit from ${index} to ${end} would cut a character in two. Count both of its code units.`,
    );
  Edits.withNote({ hint } satisfies Note, () => write(splicer.apply(text, hint)));
};

const editCounter: Edit<CounterOperation> = (current = 0, operation, write) => {
  const count = expect<number>(current, typeof current === 'number', 'a number', 'CounterUpdater');
  const { type, value = type === 'set' ? undefined : 1 } = operation;
  if (type !== 'increment' && type !== 'decrement' && type !== 'set')
    unknownType('CounterUpdater', operation);
  const amount = expect<number>(value, Number.isFinite(value), 'a finite value', 'CounterUpdater');
  const next = type === 'set' ? amount : type === 'increment' ? count + amount : count - amount;
  Edits.withNote({ counts: true } satisfies Note, () => write(next));
};

const ROOT: UpdatePath = [];

function updater<Name extends string, Operation>(
  name: Name,
  operation: Operation,
  path: UpdatePath,
): UpdaterAgent<Name, Operation> {
  expect(operation, typeof operation === 'object' && operation !== null, 'an operation', name);
  // Frozen, and so held by reference: an updater is read once, and tracking it would cost more than its edit.
  return factoryOf(name)(Object.freeze({ operation, path: checkPath(path) })) as UpdaterAgent<
    Name,
    Operation
  >;
}

/** An edit to the object at `path` in a shared type. */
export function MapUpdater(operation: MapOperation, path = ROOT): UpdaterAgent<'MapUpdater', MapOperation> {
  return updater('MapUpdater', operation, path);
}

/** An edit to the array at `path` in a shared type. */
export function ListUpdater(
  operation: ListOperation,
  path = ROOT,
): UpdaterAgent<'ListUpdater', ListOperation> {
  return updater('ListUpdater', operation, path);
}

/** An edit to the string at `path` in a shared type. */
export function TextUpdater(
  operation: TextOperation,
  path = ROOT,
): UpdaterAgent<'TextUpdater', TextOperation> {
  return updater('TextUpdater', operation, path);
}

/** An edit to the number at `path` in a shared type. */
export function CounterUpdater(
  operation: CounterOperation,
  path = ROOT,
): UpdaterAgent<'CounterUpdater', CounterOperation> {
  return updater('CounterUpdater', operation, path);
}

function createRules(): Rule[] {
  const edits = { Map: editMap, List: editList, Text: editText, Counter: editCounter };
  return Object.entries(edits).flatMap(([kind, edit]) => {
    const handler = (carrier: Agent, target: Agent): Agent[] => {
      const { operation, path } = toRaw(carrier.peek()) as { operation: never; path: UpdatePath };
      let holder: unknown;
      let current = target.peek();
      for (let depth = 0; depth < path.length; depth++) current = childAt((holder = current), path, depth);
      edit(
        current,
        operation,
        (value) => (holder ? putChild(holder, path.at(-1)!, value) : (target.value = value)),
        target,
      );
      return [target];
    };
    return Object.keys(edits).map((target) => {
      const [from, to] = [`${kind}Updater`, `Shared${target}`];
      return ActionRule(factoryOf(from).ports.main, factoryOf(to).ports.main, handler, `${from}-to-${to}`);
    });
  });
}

let rules: Rule[] | undefined;

/** Adds the rules by which the four updaters edit the four shared types. */
export function registerSpecializedUpdaterRules(target: NetworkLike): void {
  const network = networkOf(target);
  network.transaction(() => {
    for (const rule of (rules ??= createRules())) {
      network.addRule(rule);
      Wiring.defineKind(network, rule.left.agentName, { transient: true });
    }
  }, 'rules');
}
