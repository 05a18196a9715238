/**
 * A loop with a meeting on each turn would search all that it has built each time. So long searches that find nothing have
 * a budget, in proportion to the run. Past it they are cut short, and their meetings are in doubt.
 */

/** A search may always look at this many ports for each meeting. */
const NEAR = 1000;
const FREE_LOOKS = 2 ** 22;
/** A few searches of a large value are no sign of a loop. */
const FREE_SEARCHES = 64;
const LOOKS_PER_INTERACTION = 4;

export class Effort {
  private wasted = 0;
  private longest = 0;

  constructor(
    private readonly run: { readonly interactions: number; readonly doubts: { readonly strict: boolean } },
  ) {}

  /** How many ports the next search may look at. */
  limit(meetings: number): number {
    const { interactions, doubts } = this.run;
    const budget = FREE_LOOKS + FREE_SEARCHES * this.longest + LOOKS_PER_INTERACTION * interactions;
    return doubts.strict || this.wasted < budget ? Infinity : NEAR * meetings;
  }

  /** Call it after a search that went to its end. */
  spend(looks: number, meetings: number): void {
    if (looks <= NEAR * meetings) return;
    this.wasted += looks;
    this.longest = Math.max(this.longest, looks);
  }
}
