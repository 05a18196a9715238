/** Whether the garbage collector frees every one of `refs`. */
export async function collected(...refs: WeakRef<object>[]): Promise<boolean> {
  const { gc } = globalThis as unknown as { gc: () => void };
  for (let attempt = 0; attempt < 10; attempt++) {
    // A WeakRef keeps its target until the current job ends.
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    if (refs.every((ref) => !ref.deref())) return true;
  }
  return false;
}
