import type { Atom } from '@annette/core';
import { checkFunction } from './support.ts';

/** A member coming or going. */
export interface AtomFamilyEvent<Param, A> {
  type: 'CREATE' | 'REMOVE';
  param: Param;
  atom: A;
}

type ShouldRemove<Param> = (createdAt: number, param: Param) => boolean;

/** Gives the same atom for the same parameter. A member stays until `remove` or `setShouldRemove` drops it. */
export interface AtomFamily<Param, A> {
  (param: Param): A;
  getParams(): Iterable<Param>;
  remove(param: Param): void;
  /** Drops the members that pass a test: now, when one is asked for, and as the family grows. `null` ends that. */
  setShouldRemove(test: ShouldRemove<Param> | null): void;
  /** Calls `listener` when a member is made or dropped. Returns a function that stops it. */
  unstable_listen(listener: (event: AtomFamilyEvent<Param, A>) => void): () => void;
}

/** A smaller family is not swept. */
const SWEEP_FLOOR = 64;

/** Makes atoms on demand, one for each parameter. With `areEqual`, a look-up scans the family. */
export function atomFamily<Param, A extends Atom<unknown>>(
  create: (param: Param) => A,
  areEqual?: (a: Param, b: Param) => boolean,
): AtomFamily<Param, A> {
  checkFunction(create, 'atomFamily');
  type Member = { param: Param; atom: A; createdAt: number };
  const members = new Map<Param, Member>();
  const listeners = new Set<(event: AtomFamilyEvent<Param, A>) => void>();
  let shouldRemove: ShouldRemove<Param> | null = null;
  let sweepAt = SWEEP_FLOOR;

  const find = (param: Param): Member | undefined => {
    if (!areEqual) return members.get(param);
    for (const member of members.values()) if (areEqual(member.param, param)) return member;
    return undefined;
  };
  const tell = (type: 'CREATE' | 'REMOVE', { param, atom }: Member): void =>
    listeners.forEach((listener) => listener({ type, param, atom }));
  const drop = (member: Member | undefined): void => {
    if (member && members.delete(member.param)) tell('REMOVE', member);
  };
  const sweep = (): void => {
    for (const member of [...members.values()])
      if (shouldRemove?.(member.createdAt, member.param)) drop(member);
    sweepAt = Math.max(SWEEP_FLOOR, members.size * 2);
  };

  const family = (param: Param): A => {
    const found = find(param);
    if (found && !shouldRemove?.(found.createdAt, param)) return found.atom;
    drop(found);
    // A key that is never asked for again would never be tested. Sweeping at each doubling costs a constant per member.
    if (shouldRemove && members.size >= sweepAt) sweep();
    const member = { param, atom: create(param), createdAt: Date.now() };
    members.set(param, member);
    tell('CREATE', member);
    return member.atom;
  };
  return Object.assign(family, {
    getParams: () => members.keys(),
    remove: (param: Param) => drop(find(param)),
    setShouldRemove(test: ShouldRemove<Param> | null) {
      shouldRemove = test;
      sweep();
    },
    unstable_listen(listener: (event: AtomFamilyEvent<Param, A>) => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  });
}
