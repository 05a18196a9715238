import type { Code, Operand, Procedure } from './code.ts';

const COMPARISON = /^f?([<>]=?|[=!]=)$/;

function operand(value: Operand): string {
  if (typeof value === 'number') return value < 0 ? `(${value | 0})` : `${value | 0}`;
  if ('real' in value) return `(${+value.real})`;
  if ('local' in value) return `${value.float ? 'f' : 'v'}${value.local}`;
  if ('base' in value) {
    const { base, offset, as } = value;
    const [array, shift] = as === 'float' ? ['F', 3] : ['H', 2];
    // An auxiliary pointer is 2 short of its word, and the shift drops 2 more.
    const index =
      typeof base === 'number'
        ? (base + offset) >> shift
        : `(${operand(base)} >> ${shift})${offset ? ` + ${(offset + 2) >> shift}` : ''}`;
    return as === 'half' ? `(H[${index}] & 65535)` : `${array}[${index}]`;
  }
  if (value.length === 2) {
    const [operator, a] = [value[0], operand(value[1])];
    return operator === 'toFloat' ? a : operator === 'toInt' ? `(${a} | 0)` : `Math.${operator}(${a})`;
  }
  const [operator] = value;
  if (operator === 'overflows' || COMPARISON.test(operator)) return `(${condition(value)} ? 1 : 0)`;
  const [a, b] = [operand(value[1]), operand(value[2])];
  if (operator === '*') return `Math.imul(${a}, ${b})`;
  return `(${a} ${operator.replace('f', '')} ${b}${'+-/%'.includes(operator) ? ' | 0' : ''})`;
}

function condition(value: Operand): string {
  if (typeof value === 'object' && 'length' in value && value.length === 3) {
    const [operator, a, b] = value;
    if (operator === 'overflows') return `Math.abs(${operand(a)} * ${operand(b)}) >= ${2 ** 30}`;
    const sign = COMPARISON.exec(operator)?.[1];
    if (sign) return `${operand(a)} ${sign}${sign === '==' || sign === '!=' ? '=' : ''} ${operand(b)}`;
  }
  return `${operand(value)} !== 0`;
}

/** `H` is the heap as words, and `F` the same as floats. */
function procedure({ locals, floats, body }: Procedure, index: number): string {
  const loops = new Set<number>();
  const write = (codes: readonly Code[]): string => codes.map(statement).join('\n');
  const statement = (code: Code): string => {
    if ('set' in code) return `${operand(code.set)} = ${operand(code.to)};`;
    if ('call' in code) return `p${code.call}(H, F);`;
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
  const declare = (letter: string, length: number): string[] =>
    Array.from({ length }, (_, each) => `${letter}${each} = 0`);
  const names = [...declare('v', locals), ...declare('f', floats)].join(', ');
  return `function p${index}(H, F) {\nlet ${names};\n${write(body)}\n}`;
}

/** The body of a function that returns the last procedure. */
export function toJavaScript(procedures: readonly Procedure[]): string {
  return `${procedures.map(procedure).join('\n')}\nreturn p${procedures.length - 1};`;
}
