import type { Code, Operand, Procedure } from './code.ts';

function operand(value: Operand): string {
  if (typeof value === 'number') return value < 0 ? `(${value | 0})` : `${value | 0}`;
  if ('local' in value) return `v${value.local}`;
  if ('base' in value) {
    const { base, offset } = value;
    if (typeof base === 'number') return `H[${(base + offset) >> 2}]`;
    // An auxiliary pointer is 2 short of its word, and the shift drops 2 more.
    return `H[(${operand(base)} >> 2)${offset ? ` + ${(offset + 2) >> 2}` : ''}]`;
  }
  const [operator] = value;
  const [a, b] = [operand(value[1]), operand(value[2])];
  if (operator === 'overflows' || operator.includes('=') || operator === '<' || operator === '>')
    return `(${condition(value)} ? 1 : 0)`;
  if (operator === '*') return `Math.imul(${a}, ${b})`;
  return '+-/%'.includes(operator) ? `(${a} ${operator} ${b} | 0)` : `(${a} ${operator} ${b})`;
}

function condition(value: Operand): string {
  if (typeof value === 'number' || !('length' in value)) return `${operand(value)} !== 0`;
  const [operator, a, b] = value;
  if (operator === 'overflows') return `Math.abs(${operand(a)} * ${operand(b)}) >= ${2 ** 30}`;
  if (operator === '==' || operator === '!=') return `${operand(a)} ${operator}= ${operand(b)}`;
  return /^[<>]=?$/.test(operator) ? `${operand(a)} ${operator} ${operand(b)}` : `${operand(value)} !== 0`;
}

/** The body of a function of `H`, the heap's words. */
export function toJavaScript({ locals, body }: Procedure): string {
  const loops = new Set<number>();
  const write = (codes: readonly Code[]): string => codes.map(statement).join('\n');
  const statement = (code: Code): string => {
    if ('set' in code) return `${operand(code.set)} = ${operand(code.to)};`;
    if ('jump' in code) return `${loops.has(code.jump) ? 'continue' : 'break'} L${code.jump};`;
    if ('when' in code)
      return `if (${condition(code.when)}) {\n${write(code.yes)}\n}${code.no.length ? ` else {\n${write(code.no)}\n}` : ''}`;
    if ('on' in code) {
      const arms = code.arms.map(
        (arm) => `${arm.cases.map((each) => `case ${each | 0}:`).join(' ')}\n${write(arm.body)}`,
      );
      return `switch (${operand(code.on)}) {\n${arms.join('\n')}\n}`;
    }
    if (code.scope === 'block') return `L${code.label}: {\n${write(code.body)}\n}`;
    loops.add(code.label);
    return `L${code.label}: for (;;) {\n${write(code.body)}\nbreak;\n}`;
  };
  return `let ${Array.from({ length: locals }, (_, index) => `v${index} = 0`).join(', ')};\n${write(body)}`;
}
