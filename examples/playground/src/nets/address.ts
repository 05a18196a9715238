/** The program is kept in the address, so that a reload keeps it and a link shares it. */

export function programInAddress(): string | undefined {
  return new URLSearchParams(location.hash.slice(1)).get('program') ?? undefined;
}

export function keepInAddress(program: string): void {
  history.replaceState(null, '', `#${new URLSearchParams({ program })}`);
}
