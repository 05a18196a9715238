/** What the head of a log says of the other keys that belong to it, and the names of those keys. */
import { headerOf, inflated } from './envelope.ts';

/** The keys that a checkpoint has besides its head. */
export interface Belongings {
  /** The name of its log, and the number of the last record that it includes. */
  log?: string | undefined;
  from?: number | undefined;
  parts?: [name: string, count: number] | undefined;
  blobs?: number[] | undefined;
}

export interface Header extends Belongings {
  version: number;
  /** The same from the first write until the data is removed. */
  life: string;
  sum: number;
  outline?: number | undefined;
  /** What the checkpoint before it had, which is removed once this one is stored. */
  stale?: (Belongings & { to: number }) | undefined;
}

/** Damaged text may still name its log and its parts. */
export function belongingsOf(head: string): Belongings & Partial<Header> {
  try {
    const header = headerOf(inflated(head));
    if (header.kind) return header.kind === 'checkpoint' ? (header as Belongings) : {};
  } catch {
    // Whoever reads its data reports it.
  }
  const [, log, from] = /"log":"(\w+)","from":(\d+)/.exec(head.slice(0, 200)) ?? [];
  return { log, from: Number(from ?? 0) };
}

export class Keys {
  constructor(readonly head: string) {}

  get draft(): string {
    return `${this.head}.draft`;
  }

  record(log: string, number: number): string {
    return `${this.head}.log.${log}.${number}`;
  }

  part(name: string, at: number): string {
    return `${this.head}.part.${name}.${at}`;
  }

  blob(id: number): string {
    return `${this.head}.blob.${id}`;
  }

  aside(at: number): string {
    return `${this.head}.unreadable${at ? `.${at + 1}` : ''}`;
  }

  /** For a key that starts with the head's: whether it is a numbered one of ours. */
  owns(key: string): boolean {
    return /^(log\.\w+\.\d+|part\.\w+\.\d+|blob\.\d+|unreadable\.\d+)$/.test(key.slice(this.head.length + 1));
  }
}
