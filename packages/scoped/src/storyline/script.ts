/** A storyline as data, and its text. */
import { type Codec, snapshot } from '@annette/core';
import { fail, Formats } from '@annette/core/internal';
import { methodOf } from '../calls.ts';
import type { Home } from '../home.ts';

/** An argument of a call: plain data, or one of the cast. The agent applied to is 0, and each spawn takes the next number. */
export type StorylineArgument = { readonly value?: unknown } | { readonly agent: number };

/** One step of a storyline. */
export type StorylineStep =
  | { readonly type: 'spawn'; readonly name: string; readonly value?: unknown }
  | {
      readonly type: 'call';
      readonly agent: number;
      readonly method: string;
      readonly args: readonly StorylineArgument[];
    };

export interface Script {
  /** The kind of agent that it applies to. */
  readonly agentName: string;
  readonly steps: readonly StorylineStep[];
  /** Which of the cast `apply` returns. */
  readonly result: number;
}

/** How a storyline becomes text: as JSON, the default, or through a codec. */
export interface StorylineFormat {
  format?: 'json';
  codec?: Codec;
}

const FORMAT = 'annette/storyline';
const VERSION = 1;

function codecOf({ format = 'json', codec = Formats.exactJson }: StorylineFormat = {}): Codec {
  return format === 'json'
    ? codec
    : fail('invalid-argument', `A storyline has no format "${String(format)}". Use json, or pass a codec.`);
}

export function encodeScript({ agentName, steps, result }: Script, options?: StorylineFormat): string {
  return codecOf(options).encode({ format: FORMAT, version: VERSION, agentName, steps, result });
}

function damaged(reason: string, options?: ErrorOptions): never {
  return fail('invalid-storyline', `The storyline is damaged: ${reason}`, options);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function checkShape({ agentName, steps, result }: Record<string, unknown>): void {
  let cast = 1;
  const isCast = (index: unknown): boolean => Number.isInteger(index) && +index! >= 0 && +index! < cast;
  const isArgument = (arg: unknown): boolean =>
    isRecord(arg) && ('agent' in arg ? isCast(arg.agent) : Object.keys(arg).every((key) => key === 'value'));
  if (typeof agentName !== 'string' || !Array.isArray(steps))
    damaged('it needs an agentName and a list of steps.');
  for (const [index, step] of steps.entries()) {
    const { type, name, agent, method, args } = isRecord(step)
      ? step
      : damaged(`step ${index} is not an object.`);
    if (type === 'spawn' && typeof name === 'string') cast++;
    else if (type !== 'call' || typeof method !== 'string')
      damaged(`step ${index} is neither a call nor a spawn.`);
    else if (!isCast(agent)) damaged(`step ${index} calls an agent that has not been spawned.`);
    else if (!Array.isArray(args) || !args.every(isArgument)) damaged(`step ${index} has bad arguments.`);
  }
  if (!isCast(result)) damaged('its result is not one of its agents.');
}

export function decodeScript(text: string, options?: StorylineFormat): Script {
  const codec = codecOf(options);
  let data: unknown;
  try {
    data = codec.decode(text);
  } catch (cause) {
    damaged(cause instanceof Error ? cause.message : String(cause), { cause });
  }
  if (!isRecord(data) || data.format !== FORMAT) damaged(`its format is not "${FORMAT}".`);
  if (typeof data.version !== 'number') damaged('its version is not a number.');
  if (data.version !== VERSION) {
    fail(
      'unsupported-version',
      `The storyline has version ${data.version}, and this release reads ${VERSION}. Upgrade @annette/scoped.`,
    );
  }
  checkShape(data);
  return snapshot(data) as unknown as Script;
}

/** Throws unless the network knows every kind and method that the script names. */
export function checkNames(home: Home, { agentName, steps }: Script): void {
  const cast = [agentName];
  for (const step of steps) {
    if (step.type === 'call') methodOf(home, cast[step.agent]!, step.method);
    else if (home.kinds.get(step.name)?.factory) cast.push(step.name);
    else
      fail(
        'unknown-kind',
        `The storyline spawns ${step.name}. Define it first with this network's Agent.factory().`,
      );
  }
}
