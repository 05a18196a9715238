/** Sends each pair to the part of the kernel that has its rule, by a hash table that lies in the heap. */
import { STACK } from '../heap/layout.ts';
import { pairKey, type PairRule } from '../program.ts';
import { at, block, type Code, jump, loop, type Procedure, set, when } from './code.ts';
import { readKind } from './frame.ts';

const MIX = 0x9e3779b1 | 0;
const [DONE, NEXT, PROBE] = [0, 1, 2];

/** A route is a pair's key and its part. No rule is for two integers, so the key 0 marks an empty one. */
export function generateRouter(
  parts: readonly (readonly PairRule[])[],
  table: number,
): { routes: number[]; router: Procedure } {
  const bits = 32 - Math.clz32(parts.flat().length * 1.5);
  const mask = 2 ** bits - 1;
  const routes = Array<number>(2 << bits).fill(0);
  parts.forEach((rules, part) => {
    for (const { left, right } of rules) {
      const key = pairKey(left, right);
      let index = Math.imul(key, MIX) >>> (32 - bits);
      while (routes[2 * index]) index = (index + 1) & mask;
      routes[2 * index] = key;
      routes[2 * index + 1] = part;
    }
  });

  const [a, b, key, route, part, last] = [
    { local: 0 },
    { local: 1 },
    { local: 2 },
    { local: 3 },
    { local: 4 },
    { local: 5 },
  ];
  const step: Code[] = [
    set(route, ['-', at(0, STACK), 8]),
    set(a, at(route)),
    set(b, at(route, 4)),
    readKind(a, a),
    readKind(b, b),
    when(['<', a, b], [set(key, ['|', ['<<', a, 15], b])], [set(key, ['|', ['<<', b, 15], a])]),
    set(route, ['<<', ['>>>', ['*', key, MIX], 32 - bits], 3]),
    loop(PROBE, [
      when(['==', at(route, table), 0], [jump(DONE)]),
      when(['!=', at(route, table), key], [set(route, ['&', ['+', route, 8], mask << 3]), jump(PROBE)]),
    ]),
    set(part, at(route, table + 4)),
    // A part that stops at a rule of its own has met an error, or has no fuel.
    when(['==', part, last], [jump(DONE)]),
    set(last, part),
    { on: part, arms: parts.map((_, call) => ({ cases: [call], body: [{ call }, jump(NEXT)] })) },
  ];
  return { routes, router: { locals: 6, floats: 0, body: [set(last, -1), block(DONE, [loop(NEXT, step)])] } };
}
