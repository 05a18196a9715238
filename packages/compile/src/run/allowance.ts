/** A value takes several times the memory of its agents, and an engine that runs out ends the process. So we stop first. */
import { fail } from '@annette/core/internal';

const MIB = 2 ** 20;
/** Bytes between two looks at the engine's heap. */
const STEP = 4 * MIB;
/** Where the engine does not tell its limit. */
const BLIND_LIMIT = 2048 * MIB;
/** V8 aborts at an array of about 112 million items, and refuses a string of 2^29. */
const MAX_AT_ONCE = 4000 * MIB;
const MAX_TEXT = 500 * MIB;

interface Node {
  getBuiltinModule?(name: 'node:v8'): {
    getHeapStatistics(): { heap_size_limit: number; used_heap_size: number };
  };
}

function spareBytes(): number | undefined {
  const { process } = globalThis as { process?: Node };
  const heap = process?.getBuiltinModule?.('node:v8').getHeapStatistics();
  // The limit includes the space for new objects, which cannot be filled with lasting ones.
  return heap && 0.9 * heap.heap_size_limit - 48 * MIB - heap.used_heap_size;
}

function refuse(): never {
  return fail(
    'heap-limit',
    'The result is too large for the memory that JavaScript has. Read it in parts with take(), or give JavaScript more.',
  );
}

/** Meters the memory of one reading. */
export class Allowance {
  private spent = 0;
  private due = STEP;
  private letters = 0;

  /** Call it before taking about this much. */
  charge(bytes: number): void {
    if ((this.spent += bytes) < this.due) return;
    this.due = this.spent + STEP;
    const spare = spareBytes();
    // An array that grows is copied, so the room that must be left grows with what has been built.
    if (spare === undefined ? this.spent > BLIND_LIMIT : spare < this.spent / 3 || bytes > MAX_AT_ONCE)
      refuse();
  }

  chargeText(letters: number): void {
    if ((this.letters += letters) > MAX_TEXT) refuse();
    this.charge(8 * letters);
  }
}
