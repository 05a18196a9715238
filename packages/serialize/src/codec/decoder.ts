import { AnnetteError, type AnyAgent, type PortType } from '@annette/core';
import { fail } from '@annette/core/internal';
import { decodeSpecial } from './decode-special.ts';
import { anyList, DAY, MAX_HOLES, Op } from './format.ts';
import { damaged, truncated } from './message.ts';
import { type DeserializeOptions, Feature } from './options.ts';

/** What the callers inside this package may add. */
export interface DecodeContext {
  /** The objects of a transport scope's earlier messages, of which the first `known` count. */
  earlier?: readonly unknown[];
  known?: number;
  /** The object that an id stands for, which an earlier entry of a log gave. */
  find?: (id: number) => unknown;
  /** The agent that an id stands for. */
  member?: (id: string, name: string, ports: Record<string, PortType>) => AnyAgent;
}

/** A container that is being filled: at `keys`, or else by index. */
interface Frame {
  readonly target: object;
  readonly keys: readonly string[] | undefined;
  readonly length: number;
  index: number;
  /** Makes the value from the children, where that is not the target itself. */
  readonly finish: ((items: unknown[]) => unknown) | undefined;
}

/** In place of a value whose children come first. */
export const PENDING: unique symbol = /* @__PURE__ */ Symbol();

/** Gives an object a field whatever its prototype says, so that no key reaches a setter. */
export function define(target: object, key: string, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

export class Decoder {
  /** Each object of this message, in the order met. */
  readonly objects = anyList<unknown>();
  /** What must wait until every container is whole. */
  readonly last: (() => void)[] = [];
  private readonly frames = anyList<Frame>();
  private readonly shapes: { keys: string[]; plain: boolean }[] = [];
  private at = 0;
  private holes = 0;

  constructor(
    private readonly data: readonly unknown[],
    private readonly options: DeserializeOptions,
    readonly context: DecodeContext = {},
  ) {}

  run(): unknown {
    try {
      const value = this.readAll();
      if (this.at < this.data.length) this.wrong('the end');
      for (const task of this.last) task();
      return value;
    } catch (error) {
      if (error instanceof AnnetteError && !/^invalid-(agent|port)$/.test(error.code)) throw error;
      // A constructor refused what it was given.
      return damaged(`item ${this.at - 1} is wrong (${(error as Error)?.message})`, error);
    }
  }

  next(): unknown {
    return this.at < this.data.length ? this.data[this.at++] : truncated('it ends inside a value');
  }

  wrong(expected: string): never {
    return damaged(`expected ${expected} near item ${this.at - 1}`);
  }

  text(): string {
    const token = this.next();
    return typeof token === 'string' ? token : this.wrong('text');
  }

  count(): number {
    const token = this.next();
    return Number.isSafeInteger(token) && (token as number) >= 0 ? (token as number) : this.wrong('a count');
  }

  keys(token = this.next()): string[] {
    return Array.isArray(token) && token.every((key) => typeof key === 'string') ? token : this.wrong('keys');
  }

  addHoles(count: number): void {
    if ((this.holes += Math.max(0, count)) > MAX_HOLES)
      fail('too-large', `The data has arrays with more than ${MAX_HOLES} holes, which is the limit.`);
  }

  allows(feature: keyof typeof Feature): boolean {
    return !((this.options.disabledFeatures ?? 0) & Feature[feature]);
  }

  require(feature: keyof typeof Feature): void {
    if (!this.allows(feature))
      fail('disabled-feature', `The data needs Feature.${feature}, which is disabled.`);
  }

  add<T>(object: T): T {
    this.objects.push(object);
    return object;
  }

  /** Reads `length` values, and then gives what `finish` makes of them. */
  collect(length: number, finish: (items: unknown[]) => unknown): unknown {
    return length ? this.open([], undefined, length, finish) : finish([]);
  }

  /** Reads a value for each key. The first `hidden` are not enumerable. */
  fill(target: object, keys: readonly string[], hidden = 0): unknown {
    return this.collect(keys.length, (items) => {
      keys.forEach((key, at) => define(target, key, items[at], at >= hidden));
      return target;
    });
  }

  /** A declared length is not trusted: large containers grow only as their items arrive. */
  private open(target: object, keys: Frame['keys'], length: number, finish?: Frame['finish']): unknown {
    if (!length) return target;
    if (length > this.data.length - this.at) truncated(`item ${this.at - 1} declares more than follows it`);
    this.frames.push({ target, keys, length, index: 0, finish });
    return PENDING;
  }

  private readAll(): unknown {
    const { frames } = this;
    for (;;) {
      const token = this.next();
      let value = token;
      if (typeof token === 'number' ? token < 0 : typeof token === 'object' && token !== null) {
        if ((value = this.read(token)) === PENDING) continue;
      }
      for (;;) {
        if (!frames.length) return value;
        const frame = frames[frames.length - 1]!;
        const { target, keys } = frame;
        if (keys) (target as Record<string, unknown>)[keys[frame.index]!] = value;
        else (target as unknown[])[frame.index] = value;
        if (++frame.index < frame.length) break;
        frames.pop();
        value = frame.finish ? frame.finish(target as unknown[]) : target;
      }
    }
  }

  private read(token: unknown): unknown {
    if (typeof token !== 'number') {
      const keys = this.keys(token);
      token = Op.Shape - this.shapes.length;
      this.shapes.push({ keys, plain: !keys.some((key) => key in Object.prototype) });
    }
    if ((token as number) <= Op.Shape) {
      const { keys, plain } = this.shapes[Op.Shape - (token as number)] ?? this.wrong('known keys');
      return plain ? this.open(this.add({}), keys, keys.length) : this.fill(this.add({}), keys);
    }
    switch (token) {
      case Op.Array: {
        const length = this.count();
        // A first push would make room for 17.
        return this.open(this.add(length > 16 ? [] : new Array<unknown>(length)), undefined, length);
      }
      case Op.Seen: {
        const { earlier, known = 0 } = this.context;
        const number = this.count();
        return (
          (number < known ? earlier![number] : this.objects[number - known]) ?? this.wrong('a known object')
        );
      }
      case Op.Known:
        return (this.context.find ?? this.wrong('no reference to a log'))(this.count());
      case Op.Text: {
        const text = this.data[this.count()];
        return typeof text === 'string' ? text : this.wrong('known text');
      }
      case Op.Date: {
        const day = this.next() ?? NaN;
        const time = this.next() ?? NaN;
        if (typeof day !== 'number' || typeof time !== 'number') this.wrong('a day and a time');
        return this.add(new Date(day * DAY + time));
      }
      case Op.Negative: {
        const size = this.next();
        return typeof size === 'number' && size > 0 ? -size : this.wrong('a positive number');
      }
      default:
        return decodeSpecial(this, token as Op);
    }
  }
}
