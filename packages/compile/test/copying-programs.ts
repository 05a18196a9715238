/** Random programs that copy. `pick(n)` gives 0 to n - 1. */

/** Mulberry32. */
export function picker(seed) {
  return (bound) => {
    let bits = Math.imul((seed = (seed + 0x6d2b79f5) | 0) ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) % bound;
  };
}

const UNARY = [0, 0];
const TYPES = [0, 0, UNARY, UNARY, [UNARY, 0], [UNARY, UNARY], [0, UNARY]];
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** A well-typed lambda term that gives an integer. A type is 0 or `[from, to]`. */
export function randomTerm(pick, depth) {
  let names = 0;
  const make = (type, scope, depth) => {
    const callable = scope.filter((each) => each.type && same(each.type[1], type));
    const fitting = scope.filter((each) => same(each.type, type));
    if (depth > 0 && callable.length && pick(3)) {
      const { name, type } = callable[pick(callable.length)];
      return ['apply', ['use', name], make(type[0], scope, depth - 1)];
    }
    if (fitting.length && (depth <= 0 || !pick(3))) return ['use', fitting[pick(fitting.length)].name];
    if (depth > 0 && !pick(type ? 4 : 2)) {
      const from = pick(5) ? TYPES[pick(TYPES.length)] : [type, type];
      return ['apply', make([from, type], scope, depth - 1), make(from, scope, depth - 1)];
    }
    if (type) {
      const name = names++;
      if (type[0] && same(type[0], type[1]) && same(...type[0]) && pick(2)) {
        const [f, x] = [['use', name], names++];
        return ['lambda', name, ['lambda', x, ['apply', f, ['apply', f, ['use', x]]]]];
      }
      return ['lambda', name, make(type[1], [...scope, { name, type: type[0] }], depth)];
    }
    if (depth <= 0) return ['number', pick(100)];
    return [pick(3) ? 'Add' : 'Sub', make(0, scope, depth - 1), make(0, scope, depth - 1)];
  };
  return make(0, [], depth);
}

/** The term's value, by closures. It knows nothing of nets. */
export function evaluate([form, a, b], scope = {}) {
  if (form === 'number') return a;
  if (form === 'use') return scope[a];
  if (form === 'lambda') return (value) => evaluate(b, { ...scope, [a]: value });
  const [first, second] = [evaluate(a, scope), evaluate(b, scope)];
  return form === 'apply' ? first(second) : form === 'Add' ? first + second : first - second;
}

/** Ways to write a function and a call. */
const STYLES = [
  { lambda: (r, x) => `(${r}, ${x})`, apply: (r, x) => `(${r}, ${x})`, rules: '' },
  {
    lambda: (r, x) => `Lam(${x}, ${r})`,
    apply: (r, x) => `App(${r}, ${x})`,
    rules: 'App(r, v) >< Lam(x, body) => x ~ v, r ~ body;',
  },
];

/** The term as a program with the result in `out`. With `scattered`, its parts are in rules and in several nets, with prints between. */
export function programOf(term, pick, scattered) {
  const { lambda, apply, rules } = STYLES[pick(STYLES.length)];
  const equations = [];
  const uses = [];
  let fresh = 0;
  const add = (write, wire = `w${fresh++}`) => (equations.push(write(wire)), wire);
  const sometimes = () => scattered && !pick(4);
  const share = (a, b) =>
    sometimes()
      ? add((x) => `later(${a}, ${b}, ${x}) ~ Z`)
      : sometimes()
        ? `copy(${a}, ${b})`
        : `Dup(${a}, ${b})`;
  const write = ([form, a, b]) => {
    if (form === 'number') return a;
    if (form === 'use') return uses[a][uses[a].push(`w${fresh++}`) - 1];
    if (form === 'lambda') {
      uses[a] = [];
      const body = write(b);
      const variable = uses[a].length ? uses[a].reduce(share) : 'Eraser';
      if (sometimes() && !pick(3)) return add((f) => `close(${f}, ${body}, ${variable}) ~ Z`);
      return sometimes() ? add((f) => `rebuild(${f}) ~ ${lambda(body, variable)}`) : lambda(body, variable);
    }
    const [first, second] = [write(a), write(b)];
    return add((r) =>
      form === 'apply' ? `${first} ~ ${apply(r, second)}` : `${form}(${r}, ${first}) ~ ${second}`,
    );
  };
  equations.push(`out ~ ${write(term)}`);
  const helpers = `later(a, b, x) >< Z => Dup(a, b) ~ x;
    copy(a, b) >< x => Dup(a, b) ~ x;
    close(f, r, x) >< Z => f ~ ${lambda('r', 'x')};
    rebuild(f) >< ${lambda('r', 'x')} => f ~ ${lambda('r', 'x')};`;
  const nets = equations.map((each) => each + (!sometimes() ? ',' : pick(8) ? ';' : '; nothing;'));
  return `${rules}\n${scattered ? helpers : ''}\n${nets.join('\n')} done ~ 0;`;
}

/**
 * Data with holes, copied by Dups that meet in the holes, in nets and through rules. Functions that copy are applied to it,
 * and beside it one is itself copied, for `squares`. A hole is shared by two values, or holds a Dup of two.
 */
export function randomData(pick) {
  const equations = [];
  const holes = [];
  let fresh = 0;
  const wire = () => `w${fresh++}`;
  const add = (write, name = wire()) => (equations.push(write(name)), name);
  const data = (depth, open, made, whole) => {
    if (!whole && (depth <= 0 || !pick(4))) {
      if (open.length && pick(3)) return open.splice(pick(open.length), 1)[0];
      if (pick(3)) return made[made.push(wire()) - 1];
      return pick(2) ? pick(9) : `Dup(${pick(9)}, ${pick(9)})`;
    }
    const [a, b] = [data(depth - 1, open, made), data(depth - 1, open, made)];
    if (!pick(4)) return add((r) => `pair(${r}, ${a}, ${b}) ~ Z`);
    return [`(${a}, ${b})`, `[${a}, ${b}]`, `Node(${a}, ${b})`][pick(3)];
  };
  const copier = (depth) => {
    if (depth <= 0) return results[results.push(wire()) - 1];
    const [a, b] = [copier(depth - 1 - pick(2)), copier(depth - 1 - pick(2))];
    if (pick(3)) return `${pick(3) ? 'Dup' : 'copy'}(${a}, ${b})`;
    // By a function that copies.
    const [x, p, q] = [wire(), wire(), wire()];
    return add((argument) => `((${p}, ${q}), ${x}) ~ ((${a}, ${b}), ${argument}), Dup(${p}, ${q}) ~ ${x}`);
  };
  const results = [];
  for (let count = 2 + pick(3); count--;) {
    const made = [];
    const value = data(1 + pick(2), holes, made, true);
    holes.push(...made);
    equations.push(`${copier(1 + pick(2))} ~ ${value}`);
  }
  for (const hole of holes) equations.push(`${hole} ~ Dup(${pick(9)}, ${pick(9)})`);
  return `pair(r, a, b) >< Z => r ~ (a, b);
    copy(a, b) >< x => Dup(a, b) ~ x;
    ${equations.map((each) => each + (pick(5) ? ',' : ';')).join('\n')} out ~ [${results}],
    Map(squares, (r, x)) ~ [2, 3], Dup(p, q) ~ x, Mul(r, p) ~ q;`;
}
