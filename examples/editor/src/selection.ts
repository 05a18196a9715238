/** The selection belongs to this window. Each id has a signal of its own, so that a click renders only what it changed. */
import { batch, type Signal, signal } from 'annette';

const flags = new Map<string, Signal<boolean>>();

export const isSelected = (id: string): Signal<boolean> =>
  flags.get(id) ?? flags.set(id, signal(false)).get(id)!;

export const selectedIds = (): string[] => [...flags].flatMap(([id, flag]) => (flag.peek() ? id : []));

export function select(ids: string[]): void {
  batch(() => {
    for (const flag of flags.values()) flag.value = false;
    for (const id of ids) isSelected(id).value = true;
  });
}
