/** Where no verdict on two Dups is safe they join, and the user is told, unless an audit shows that to be wrong. */
import { ProgramError } from '../error.ts';
import type { ProgramData } from '../program.ts';
import { currentNet, type Cursor } from './machine.ts';

export const ADVICE =
  'Write the function as data, with a rule that applies it, or print only after the last net.';
const REASON =
  'Two Dups that met while copying were joined, but may not be part of one copy, so results may be wrong.';

export const logWarning = ({ message }: Error): void => console.warn(`Warning: ${message}`);

export interface DoubtOptions {
  readonly strict?: boolean | undefined;
  readonly onWarning?: ((warning: ProgramError) => void) | undefined;
}

export class Doubts {
  private told = false;
  private fails: boolean | undefined;

  constructor(
    private readonly program: ProgramData,
    private readonly options: DoubtOptions,
    private readonly joiningFails?: () => boolean,
  ) {}

  get strict(): boolean {
    return !!this.options.strict;
  }

  /** Call it at a meeting that is in doubt. Returns whether to leave unknowns in its place, and not join. */
  refuses(cursor: Cursor): boolean {
    if (this.strict || (this.fails ??= this.joiningFails?.())) return true;
    this.tell(cursor);
    cursor.doubted = true;
    return false;
  }

  /** Call it before showing a value. The doubt may be from before a save, or from another replica. */
  recall(cursor: Cursor): void {
    if (!cursor.doubted) return;
    if (this.strict) throw this.warning(cursor);
    this.tell(cursor);
  }

  private tell(cursor: Cursor): void {
    if (this.told) return;
    (this.options.onWarning ?? logWarning)(this.warning(cursor));
    this.told = true;
  }

  private warning(cursor: Cursor): ProgramError {
    return new ProgramError('nested-copy', `${REASON} ${ADVICE}`, currentNet(this.program, cursor)!);
  }
}
