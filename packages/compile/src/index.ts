export {
  compile,
  type CompiledExecution,
  type CompiledProgram,
  type CompileOptions,
  type RunOptions,
  type RunProgress,
  type RunResult,
} from './compile.ts';
export { emitModule } from './emit.ts';
export { ProgramError } from './error.ts';
export { formatValue } from './format.ts';
export type { StartOptions } from './heap/prepare.ts';
export type { EngineName } from './kernel/engines.ts';
export { load, type LoadOptions, type NetworkExecution } from './network/load.ts';
export { inet, parse, type ParseOptions } from './notation/parse.ts';
export type { Program, SourceLocation } from './program.ts';
export type { Execution, ExecutionOptions } from './run/execution.ts';
export type { Inputs } from './run/inputs.ts';
export {
  type Input,
  type OpenWire,
  type Scalar,
  type Term,
  term,
  type Tuple,
  tuple,
  type Value,
} from './value.ts';
export {
  createPool,
  type Pool,
  type PoolOptions,
  type PoolRunOptions,
  type WorkerLike,
} from './workers/pool.ts';
export { type ServeOptions, serveWorker, type WorkerScope } from './workers/serve.ts';
