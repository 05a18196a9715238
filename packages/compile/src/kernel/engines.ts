import { fail } from '@annette/core/internal';
import { type Grow, PAGE } from '../heap/heap.ts';
import type { Kernel, ProgramData } from '../program.ts';
import type { Procedure } from './code.ts';
import { generateKernel } from './generate.ts';
import { toJavaScript } from './javascript.ts';
import { toWebAssembly } from './webassembly.ts';

/** What the rules are compiled to. */
export type EngineName = 'wasm' | 'js';

/** Makes a kernel with an empty memory of its own. */
export type Instantiate = () => { kernel: Kernel; grow: Grow };

function onArray(kernel: Kernel): Instantiate {
  return () => {
    let words = new Int32Array();
    const grow: Grow = (bytes) => {
      const larger = new Int32Array(bytes / 4);
      larger.set(words);
      return (words = larger);
    };
    return { kernel, grow };
  };
}

function onWebAssembly(procedure: Procedure): Instantiate {
  const module = new WebAssembly.Module(toWebAssembly(procedure));
  return () => {
    const memory = new WebAssembly.Memory({ initial: 0 });
    const grow: Grow = (bytes) => {
      memory.grow((bytes - memory.buffer.byteLength) / PAGE);
      return new Int32Array(memory.buffer);
    };
    return { kernel: new WebAssembly.Instance(module, { env: { memory } }).exports.run as Kernel, grow };
  };
}

/** With no engine named, takes the module's own kernel if it has one, and else the fastest that is allowed. */
export function buildEngine(program: ProgramData, wanted?: EngineName): [EngineName, Instantiate] {
  if (wanted !== undefined && wanted !== 'wasm' && wanted !== 'js')
    fail('invalid-argument', `The engine is "wasm" or "js". Got "${String(wanted)}".`);
  if (program.kernel && wanted !== 'wasm') return ['js', onArray(program.kernel)];
  const procedure = generateKernel(program);
  let cause: unknown;
  for (const name of wanted ? [wanted] : (['wasm', 'js'] as const)) {
    try {
      return [
        name,
        name === 'wasm'
          ? onWebAssembly(procedure)
          : onArray(new Function('H', toJavaScript(procedure)) as Kernel),
      ];
    } catch (error) {
      cause = error;
    }
  }
  return fail(
    'codegen-forbidden',
    `Code cannot be generated here (${(cause as Error).message}). Emit a module ahead of time with "inet build".`,
    { cause },
  );
}
