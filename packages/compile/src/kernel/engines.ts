import { fail } from '@annette/core/internal';
import { type Grow, growingArray, PAGE } from '../heap/heap.ts';
import type { Kernel, Needs, ProgramData } from '../program.ts';
import type { Procedure } from './code.ts';
import { generateKernel, needsOf } from './generate.ts';
import { toJavaScript } from './javascript.ts';
import { toWebAssembly } from './webassembly.ts';

/** What the rules are compiled to. */
export type EngineName = 'wasm' | 'js';

export interface Engine {
  readonly name: EngineName;
  readonly needs: Needs;
  /** Whether the kernel allows cells to hold their origins. One of version 1 does not. */
  readonly stamps: boolean;
  /** Makes a kernel with an empty memory of its own. */
  instantiate(): { kernel: Kernel; grow: Grow };
}

function onArray(kernel: Kernel): Engine['instantiate'] {
  return () => ({ kernel, grow: growingArray() });
}

function onWebAssembly(procedures: readonly Procedure[]): Engine['instantiate'] {
  const module = new WebAssembly.Module(toWebAssembly(procedures));
  return () => {
    let memory: WebAssembly.Memory;
    try {
      memory = new WebAssembly.Memory({ initial: 0 });
    } catch (cause) {
      // Each memory reserves gigabytes of addresses, however little it holds.
      fail('heap-limit', 'The system would not give WebAssembly a memory. Use the engine "js".', { cause });
    }
    const grow: Grow = (bytes) => {
      memory.grow((bytes - memory.buffer.byteLength) / PAGE);
      return new Int32Array(memory.buffer);
    };
    return { kernel: new WebAssembly.Instance(module, { env: { memory } }).exports.run as Kernel, grow };
  };
}

/** With no engine named, takes the module's own kernel if it has one, and else the fastest that is allowed. */
export function buildEngine(program: ProgramData, wanted?: EngineName, counting = false): Engine {
  if (wanted !== undefined && wanted !== 'wasm' && wanted !== 'js')
    fail('invalid-argument', `The engine is "wasm" or "js". Got "${String(wanted)}".`);
  if (program.kernel && wanted !== 'wasm' && !counting) {
    const needs = program.needs ?? needsOf(program);
    return { name: 'js', needs, stamps: program.version > 1, instantiate: onArray(program.kernel) };
  }
  const { procedures, needs } = generateKernel(program, counting);
  let cause: unknown;
  for (const name of wanted ? [wanted] : (['wasm', 'js'] as const)) {
    try {
      const instantiate =
        name === 'wasm'
          ? onWebAssembly(procedures)
          : onArray(new Function(toJavaScript(procedures))() as Kernel);
      return { name, needs, stamps: true, instantiate };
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
