import { finish } from '../compile.ts';
import { prepare } from '../heap/prepare.ts';
import { dataOf, type Program, type ProgramData } from '../program.ts';
import { errorToReply, flatten, type Job, type Reply } from './messages.ts';

/** The worker's end of the channel: its global scope, or Node's `parentPort`. */
export interface WorkerScope {
  postMessage(message: unknown): void;
  addEventListener(type: 'message', listener: (event: object) => void): void;
  removeEventListener(type: 'message', listener: (event: object) => void): void;
}

/** Options of `serveWorker`. */
export interface ServeOptions {
  /** Modules from `inet build`. A job with the same rules as one of these generates no code. */
  programs?: readonly Program[];
  /** The default is the global scope. */
  scope?: WorkerScope;
}

const rulesOf = ({ kinds, rules }: ProgramData): string => JSON.stringify([kinds, rules]);

/** Answers a pool's jobs. Call it in the worker's script. Returns a function that stops it. */
export function serveWorker({ programs = [], scope = globalThis }: ServeOptions = {}): () => void {
  const built = new Map(programs.map(dataOf).map((program) => [rulesOf(program), program]));
  const send = (reply: Reply): void => scope.postMessage(reply);
  let program: ProgramData;
  let prepared: ReturnType<typeof prepare> | undefined;

  const listener = (event: object): void => {
    const job = (event as MessageEvent<Job>).data;
    try {
      if (job.program) [program, prepared] = [job.program, undefined];
      if (!prepared) {
        const { kernel, needs, version } = built.get(rulesOf(program)) ?? program;
        prepared = prepare({ ...dataOf(program), kernel, needs, version });
      }
      const { start } = prepared;
      const options = {
        ...job.options,
        onPrint: (print: string) => send({ print }),
        onWarning: (warning: unknown) => send({ warning: errorToReply(warning) }),
      };
      const [execution, done] = finish(() => start(job.inputs, options), {
        ...options,
        onProgress: (progress) => send({ progress }),
      });
      send({
        done,
        values: Object.entries(execution.values()).map(([name, value]) => [name, flatten(value)]),
      });
    } catch (error) {
      send(errorToReply(error));
    }
  };
  scope.addEventListener('message', listener);
  return () => scope.removeEventListener('message', listener);
}
