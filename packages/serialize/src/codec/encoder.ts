import { type AnyAgent, getOwner, snapshot } from '@annette/core';
import { fail, toRaw } from '@annette/core/internal';
import { encodeSpecial } from './encode-special.ts';
import { anyList, DAY, MAX_HOLES, Op } from './format.ts';
import { checkLength, printSafely } from './message.ts';
import { Feature, type SerializeOptions } from './options.ts';
import { joinSteps, stepOf } from './path.ts';
import { referenceIds } from './registry.ts';

/** What the callers inside this package may add. */
export interface EncodeContext {
  /** The number of each object written so far, which a transport scope carries between messages. */
  seen?: Map<unknown, number>;
  /** The id of an agent that is saved elsewhere in the message, and so is only named here. */
  memberId?: (agent: AnyAgent) => string | undefined;
  /** The id of an object that the reader has already. */
  knownId?: (value: object) => number | undefined;
  /** Told of each other object, in the order of their numbers. Returns what to read in its place, or itself. */
  enter?: (value: object) => object;
  /** Told of a value that cannot be saved, which is then written as `undefined`. */
  skip?: (error: unknown) => void;
  /** Words a path for an error. */
  describe?: (steps: string[]) => string;
}

/** A container whose children are being written: those at `keys`, or else its items. */
interface Frame {
  source: object;
  keys: readonly string[] | undefined;
  length: number;
  index: number;
  /** Names the child at an index, where the key does not. */
  label: ((index: number) => string) | undefined;
  /** An object that cannot exist on reading until its children do. */
  unborn: object | undefined;
}

/** A trie of the key lists met so far. Rows come in runs, so each node remembers the way last taken. */
class Shape {
  token = 0;
  lastKey: string | undefined = undefined;
  last: Shape | undefined = undefined;
  others: Map<string, Shape> | undefined = undefined;

  turn(key: string): Shape {
    if (this.last) (this.others ??= new Map()).set(this.lastKey!, this.last);
    this.lastKey = key;
    return (this.last = this.others?.get(key) ?? new Shape());
  }
}

/** An object with more keys is a dictionary, and its keys will not come again. */
const SHAPE_LIMIT = 128;
/** A shorter string takes less room than a pointer to it. */
const SHARED_TEXT = 8;

/** Tokens are printed in batches: growing one huge array costs more than the printing. */
const BATCH = 4096;

function isOrdinary(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype && !Object.getOwnPropertySymbols(value).length;
}

export class Encoder {
  readonly out = anyList<unknown>();
  private readonly seen: Map<unknown, number>;
  private readonly texts = new Map<string, number>();
  private readonly frames = anyList<Frame>();
  private readonly shapes = new Shape();
  private readonly unborn = new Set<unknown>();
  private readonly observed = !!getOwner();
  private nextShape: number = Op.Shape;
  private depth = 0;
  private holes = 0;
  private length = 0;
  /** How many tokens have been given. */
  private printed = 0;

  constructor(
    private readonly options: SerializeOptions,
    readonly context: EncodeContext = {},
  ) {
    this.seen = context.seen ?? new Map();
  }

  /** Returns the tokens as a JSON array. */
  run(value: unknown): string {
    return `[${[...this.pieces(value)].join(',')}]`;
  }

  /** Gives the tokens a batch at a time, as JSON with no brackets. */
  *pieces(value: unknown): Generator<string> {
    this.write(value);
    while (this.depth) {
      this.fill();
      if (this.out.length) yield this.print();
    }
    if (this.out.length) yield this.print();
  }

  private fill(): void {
    while (this.depth) {
      const { depth } = this;
      const frame = this.frames[depth - 1]!;
      const { source, keys, length } = frame;
      while (frame.index < length && this.depth === depth) {
        if (this.out.length >= BATCH) return;
        const at = frame.index++;
        this.write(keys ? (source as Record<string, unknown>)[keys[at]!] : (source as unknown[])[at]);
      }
      if (this.depth !== depth) continue;
      if (frame.unborn) this.unborn.delete(frame.unborn);
      this.depth--;
    }
  }

  /** Has the children of a container written next. */
  open(source: object, keys?: readonly string[], label?: Frame['label'], unborn?: object): void {
    const { length } = keys ?? (source as unknown[]);
    if (!length) return;
    if (unborn) this.unborn.add(unborn);
    this.frames[this.depth++] = { source, keys, length, index: 0, label, unborn };
  }

  /** The keys of an object, which must have no others that would be lost. */
  keysOf(value: object): string[] {
    for (const symbol of Object.getOwnPropertySymbols(value)) {
      if (Object.prototype.propertyIsEnumerable.call(value, symbol))
        this.refuse(`an object with the key ${String(symbol)}`, 'Use a string key, or a Map');
    }
    return Object.keys(value);
  }

  allows(feature: keyof typeof Feature): boolean {
    return !((this.options.disabledFeatures ?? 0) & Feature[feature]);
  }

  require(feature: keyof typeof Feature, what: string): void {
    if (!this.allows(feature)) this.refuse(what, `Take Feature.${feature} out of disabledFeatures`);
  }

  refuse(what: string, fix: string): never {
    const steps = this.frames
      .slice(0, this.depth)
      .map(({ keys, index, label }) => label?.(index - 1) ?? stepOf(keys?.[index - 1] ?? index - 1));
    const path = this.context.describe?.(steps) ?? `value${joinSteps(steps)}`;
    return fail('not-serializable', `Cannot save ${path}: it is ${what}. ${fix}.`);
  }

  private print(): string {
    const { out, options } = this;
    const part = printSafely(out, options).slice(1, -1);
    checkLength((this.length += part.length), options);
    this.printed += out.length;
    out.length = 0;
    return part;
  }

  private write(value: unknown): void {
    const { out } = this;
    if (typeof value === 'string') {
      if (value.length >= SHARED_TEXT) {
        const at = this.texts.get(value);
        if (at !== undefined) return void out.push(Op.Text, at);
        this.texts.set(value, this.printed + out.length);
      }
      out.push(value);
    } else if (typeof value === 'number') {
      if (value > 0 ? value !== Infinity : Object.is(value, 0)) out.push(value);
      else if (value < 0 && value !== -Infinity) out.push(Op.Negative, -value);
      else out.push(Op.Number, value === 0 ? '-0' : String(value));
    } else if (typeof value === 'boolean' || value === null) out.push(value);
    else if (typeof value === 'object') this.writeObject(value);
    else if (value === undefined) out.push(Op.Undefined);
    else if (typeof value === 'bigint') {
      this.require('BigInt', 'a BigInt');
      out.push(Op.BigInt, String(value));
    } else if (referenceIds.has(value)) out.push(Op.Reference, referenceIds.get(value));
    else if (typeof value === 'symbol' && Symbol.keyFor(value) !== undefined)
      out.push(Op.Symbol, Symbol.keyFor(value));
    else
      this.attempt(() =>
        this.refuse(`a ${typeof value}`, 'Register it with registerIsomorphicReference(), or leave it out'),
      );
  }

  /** Returns whether `action` succeeded. If not, and values may be skipped, `undefined` has been written. */
  private attempt(action: () => void): boolean {
    try {
      action();
      return true;
    } catch (error) {
      if (!this.context.skip) throw error;
      this.context.skip(error);
      this.out.push(Op.Undefined);
      return false;
    }
  }

  private writeObject(given: object): void {
    const { out, seen } = this;
    let value = toRaw(given);
    // Reading past the proxy is faster, but an effect must still depend on what it saved.
    if (value !== given && this.observed) snapshot(given);
    const number = seen.get(value);
    if (number !== undefined) {
      if (this.unborn.size && this.unborn.has(value))
        this.refuse('an instance inside its own saved data', 'Leave it out of save(), and set it in load()');
      return void out.push(Op.Seen, number);
    }
    if (referenceIds.size && referenceIds.has(value))
      return void out.push(Op.Reference, referenceIds.get(value));
    const { knownId, enter, skip } = this.context;
    const id = knownId?.(value);
    if (id !== undefined) return void out.push(Op.Known, id);
    // A trial, which opens no child, so that nothing is half written.
    if (
      skip &&
      !isOrdinary(value) &&
      !this.attempt(() =>
        new Encoder(this.options, {
          ...this.context,
          seen: undefined,
          enter: undefined,
          skip: undefined,
        }).writeObject(value),
      )
    )
      return;
    seen.set(value, seen.size);
    if (enter) value = enter(value);
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (prototype === Object.prototype) this.writeFields(value);
    else if (prototype === Array.prototype && Array.isArray(value)) this.writeArray(value);
    else if (prototype === Date.prototype) this.writeDate(value as Date);
    else encodeSpecial(this, value, prototype);
  }

  writeDate(value: Date): void {
    const time = value.getTime();
    const day = Math.floor(time / DAY);
    if (Number.isNaN(time)) this.out.push(Op.Date, null, null);
    else this.out.push(Op.Date, day | 0, (time - day * DAY) | 0);
  }

  writeFields(value: object): void {
    const keys = this.keysOf(value);
    let shape = keys.length > SHAPE_LIMIT ? undefined : this.shapes;
    for (let at = 0; shape && at < keys.length; at++)
      shape = shape.lastKey === keys[at] ? shape.last : shape.turn(keys[at]!);
    if (shape?.token) this.out.push(shape.token);
    else {
      if (shape) shape.token = this.nextShape;
      this.nextShape--;
      this.out.push(keys);
    }
    this.open(value, keys);
  }

  writeArray(value: unknown[]): void {
    const { length } = value;
    // Holes and named fields could cancel out in the count, but a hole reads as undefined.
    if (Object.values(value).length === length && !value.includes(undefined)) {
      this.out.push(Op.Array, length);
      return this.open(value);
    }
    const keys = Object.keys(value);
    if (keys.length === length && keys[length - 1] === String(length - 1)) {
      this.out.push(Op.Array, length);
      return this.open(value);
    }
    if ((this.holes += Math.max(0, length - keys.length)) > MAX_HOLES)
      this.refuse(`an array that takes the message past ${MAX_HOLES} holes`, 'Use a Map');
    this.out.push(Op.Sparse, length, keys);
    this.open(value, keys);
  }
}
