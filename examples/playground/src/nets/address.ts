/**
 * The program is kept in the address, so that a link shares it. Browsers limit how often that may change, so each
 * keystroke goes to `sessionStorage`, for a reload or a return from the board.
 */
const DRAFT = 'annette-playground-draft';

export function programInAddress(): string | undefined {
  return new URLSearchParams(location.hash.slice(1)).get('program') ?? undefined;
}

/** What was last typed in this tab, unless the address has since been given another program. */
export function programToOpen(): string | undefined {
  try {
    const [hash, draft] = JSON.parse(sessionStorage.getItem(DRAFT) ?? '[]') as string[];
    if (!location.hash || location.hash === hash) return draft ?? programInAddress();
  } catch {
    // The browser stores nothing, and the address is all there is.
  }
  return programInAddress();
}

export function keepDraft(program: string): void {
  try {
    sessionStorage.setItem(DRAFT, JSON.stringify([location.hash, program]));
  } catch {
    // The address will have it after the next pause.
  }
}

export function keepInAddress(program: string): void {
  history.replaceState(null, '', `#${new URLSearchParams({ program })}`);
  keepDraft(program);
}
