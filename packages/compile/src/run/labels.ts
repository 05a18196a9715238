/**
 * A copier's label is its family, which all that descend from one `Dup` share, plus a mark for each side by which it
 * has left a copier of another family. Families share the marks, which can cause a refusal but never hide one.
 */
export const FAMILIES = 2 ** 33;
/** As many as fit under 2^53, in pairs. */
const MARKS = 20;
const FIRST_SIDES = 0x55555;

export const familyOf = (label: number): number => label % FAMILIES;
const marksOf = (label: number): number => Math.floor(label / FAMILIES);

/** `exit` is twice the family that was crossed, plus the side. */
export function marked(label: number, exit: number): number {
  const bit = 1 << (exit % MARKS);
  return marksOf(label) & bit ? label : label + bit * FAMILIES;
}

/** Whether two copiers left some copier by opposite sides. They may then belong to different copies, and not be partners. */
export function parted(a: number, b: number): boolean {
  const [first, second] = [marksOf(a), marksOf(b)];
  return !!(((first & (second >> 1)) | (second & (first >> 1))) & FIRST_SIDES);
}
