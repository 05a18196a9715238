import { generateKernel } from './kernel/generate.ts';
import { toJavaScript } from './kernel/javascript.ts';
import { dataOf, type Program, VERSION } from './program.ts';
import type { Scalar } from './value.ts';

/** Safe in a script element too. */
const quote = (text: string): string =>
  JSON.stringify(text).replace(
    /[<\u2028\u2029]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** JSON has no NaN and no Infinity. */
const literal = (scalar: Scalar): string => (typeof scalar === 'string' ? quote(scalar) : String(scalar));

/**
 * Writes an ES module whose default export is the program with its reducer built in. `compile` generates no code
 * for it, so it runs under a content security policy. The module imports nothing.
 */
export function emitModule(program: Program): string {
  const data = dataOf(program);
  const { format, kinds, rules, statements, scalars = [], givens } = data;
  const { procedures, needs } = generateKernel(data);
  // Names appear only inside this string.
  const json = quote(JSON.stringify({ format, version: VERSION, kinds, rules, statements, givens, needs }));
  return `// Written by @annette/compile. Edit the program, and build it again.
/* eslint-disable */
export default {
...JSON.parse(${json}),
scalars: [${scalars.map(literal).join(', ')}],
kernel: (() => {
${toJavaScript(procedures)}
})(),
};
`;
}
