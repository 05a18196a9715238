import { compile, load } from '../src/index.ts';

/** Every way to run a program in this thread. */
export const backEnds = {
  wasm: (program, options?) => compile(program, { engine: 'wasm' }).start(options),
  js: (program, options?) => compile(program, { engine: 'js' }).start(options),
  interpreter: (program, options?) => compile(program).start({ ...options, onInteraction() {} }),
  network: (program, options?) => load(program, options),
};

export function thrown(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('It did not throw.');
}
