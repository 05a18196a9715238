import { expectTypeOf, test } from 'vitest';
import {
  compile,
  inet,
  load,
  type RunOptions,
  type RunResult,
  type Scalar,
  term,
  tuple,
  type Value,
} from '../src/index.ts';

const program = inet`x ~ y;`;
const compiled = compile(program);

test('results hold no strings unless the inputs may', () => {
  const options: RunOptions = { inputs: { y: 1 } };
  expectTypeOf(compiled.run()).toEqualTypeOf<RunResult>();
  expectTypeOf(compiled.run(options)).toEqualTypeOf<RunResult>();
  expectTypeOf<ReturnType<typeof compiled.run>>().toEqualTypeOf<RunResult>();
  expectTypeOf(
    compiled.run({ inputs: { y: [1, tuple(2, term('Z'))], z: new Int32Array() } }),
  ).toEqualTypeOf<RunResult>();
  expectTypeOf(load(program, { inputs: { y: [] } }).read('x')).toEqualTypeOf<Value | undefined>();

  expectTypeOf(compiled.run({ inputs: { y: 1, z: ['a', true] } })).toEqualTypeOf<RunResult<Scalar>>();
  expectTypeOf(compiled.run<Value<Scalar>>()).toEqualTypeOf<RunResult<Scalar>>();
  expectTypeOf(load(program, { inputs: { y: tuple('a', 1) } }).read('x')).toEqualTypeOf<
    Value<Scalar> | undefined
  >();
});

test('other inputs are refused', () => {
  // @ts-expect-error A date is not a value.
  compiled.run({ inputs: { y: new Date() } });
});

test('readArray gives the type that it is asked for', () => {
  expectTypeOf(compiled.start().readArray('x', Int32Array)).toExtend<Int32Array>();
});
