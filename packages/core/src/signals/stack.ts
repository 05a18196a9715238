/** Whether an error says that the call stack ran out, which tells nothing about the code that threw it. */
export function isOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|much recursion/.test(error.message);
}

/** Throws if the stack is nearly full. An engine may need some 40 kB of it just to compile a function. */
export function needRoom(frames = 1000): void {
  if (frames) needRoom(frames - 1);
}
