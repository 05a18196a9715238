/**
 * Undoes `normalize()`, which merges neighbouring texts and drops empty ones, and so takes away the nodes that
 * bindings write to. Comments would survive it, but would show in `innerHTML` and cost each text a second node.
 */
import type { Piece, Region } from './list.ts';

/** An element or another fixed node, or a region, which stands for its marker. */
export type Leaf = Node | Region;

export function isRegion(piece: Piece): piece is Region {
  return 'marker' in piece && !('nodeType' in piece);
}

export function nodeOf(leaf: Leaf): Node {
  return isRegion(leaf) ? leaf.marker! : leaf;
}

export function leavesOf(piece: Piece, leaves: Leaf[] = []): Leaf[] {
  if (Array.isArray(piece)) for (const part of piece) leavesOf(part, leaves);
  else {
    if (isRegion(piece)) for (const row of piece.rows) leavesOf(row.piece, leaves);
    leaves.push(piece);
  }
  return leaves;
}

function isWhole({ marker, text }: Region): boolean {
  return !!marker!.parentNode && marker!.data === text;
}

/** Puts back a run of texts that lay between two of our other nodes, or the ends of the parent. */
function mendRun(run: Region[], parent: Node, after: Node | undefined, before: Node | undefined): void {
  if (run.every(isWhole)) return;
  const wanted = run.map(({ text }) => text).join('');
  const markers: Node[] = run.map(({ marker }) => marker!);
  const found: ChildNode[] = [];
  for (
    let node = after ? after.nextSibling : parent.firstChild;
    node && node !== before;
    node = node.nextSibling
  )
    if (node.nodeType !== node.COMMENT_NODE && node.textContent) found.push(node);

  let next: Node | null = before ?? after?.nextSibling ?? null;
  if (wanted && found.map((node) => node.textContent).join('') === wanted) {
    // It may have been split, or wrapped in a highlight.
    next = found.at(-1)!.nextSibling;
    for (const node of found) node.remove();
  } else if (wanted) {
    // It has been merged with text that is not ours.
    const holders = found.filter(
      (node) => node.nodeType === node.TEXT_NODE && node.textContent!.includes(wanted),
    );
    const holder = (holders.find((node) => markers.includes(node)) ?? holders[0]) as Text | undefined;
    if (!holder) return;
    const { data } = holder;
    const at = after || markers[0] === holder ? data.indexOf(wanted) : data.lastIndexOf(wanted);
    const [head, tail] = [data.slice(0, at), data.slice(at + wanted.length)];
    const rest = document.createTextNode(tail);
    if (tail) holder.after(rest);
    next = holder.nextSibling;
    if (head && !markers.includes(holder)) holder.data = head;
    else holder.replaceWith(...(head ? [head] : []));
  }
  while (next && markers.includes(next)) next = next.nextSibling;
  for (const { marker, text } of run) parent.insertBefore(marker!, next).data = text;
}

/** If the marker of `region` has been merged or dropped, puts back all the texts among its siblings. */
export function mend(region: Region): void {
  if (!region.parent || isWhole(region)) return;
  const leaves = leavesOf(region.top!);
  // A fragment hands its children on.
  const parent = region.parent.firstChild
    ? region.parent
    : (leaves.map((leaf) => nodeOf(leaf).parentNode).find(Boolean) ?? region.parent);
  // Someone has taken the view out of the page, and it stays out.
  if (leaves.some((leaf) => !isRegion(leaf) && leaf.nodeType === leaf.ELEMENT_NODE && !leaf.parentNode))
    return;
  let run: Region[] = [];
  let after: Node | undefined;
  for (const leaf of leaves) {
    if (isRegion(leaf)) run.push(leaf);
    else if (leaf.nodeType === leaf.TEXT_NODE)
      run.push({ marker: leaf as Text, text: (leaf as Text).data } as Region);
    else if (leaf.parentNode === parent) {
      mendRun(run, parent, after, leaf);
      [run, after] = [[], leaf];
    }
  }
  mendRun(run, parent, after, undefined);
}
