import { generateKernel } from './kernel/generate.ts';
import { toJavaScript } from './kernel/javascript.ts';
import { dataOf, type Program } from './program.ts';

/**
 * Writes an ES module whose default export is the program with its reducer built in. `compile` generates no code
 * for it, so it runs under a content security policy. The module imports nothing.
 */
export function emitModule(program: Program): string {
  const { format, version, kinds, rules, statements } = dataOf(program);
  // Names appear only inside this string, and it is safe in a script element too.
  const json = JSON.stringify(JSON.stringify({ format, version, kinds, rules, statements })).replace(
    /[<\u2028\u2029]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `// Written by @annette/compile. Edit the program, and build it again.
/* eslint-disable */
export default {
...JSON.parse(${json}),
kernel(H) {
${toJavaScript(generateKernel(dataOf(program)))}
},
};
`;
}
