/** The application may replace a container that a guess wrote to by a copy, which then has the guess in it too. */
import type { Edit } from '../journal/journal.ts';
import type { AgentNode } from '../net/agent-node.ts';
import { getItem, shallowCopy } from '../values/container.ts';
import { idOf } from '../values/match-items.ts';
import { newWalk, nodeOf, type ValueNode } from '../values/node.ts';
import { pathsOf } from '../values/places.ts';
import { VALUE } from '../values/publish.ts';
import { SpliceEdit, WriteEdit } from '../values/write.ts';
import { fillNode, Merge } from './merge.ts';

interface Line {
  /** The container that was written to, and then each copy. */
  readonly nodes: ValueNode[];
  /** Where the last of them was last seen. */
  place?: [agent: object, path: unknown[]] | undefined;
}

export const imageOf = ({ raw, kind }: ValueNode): object => shallowCopy(raw, kind);

/** Does to `copy` what has been done to `original` since `image` was taken of that. */
export function repeatIn(copy: ValueNode, image: object, original: ValueNode, uncopied?: Set<unknown>): void {
  fillNode(
    copy,
    new Merge({ since: 0, force: true, uncopied }).run(imageOf(original), image, imageOf(copy)) as object,
  );
}

export class Copies {
  private readonly lines: Line[];
  /** What has been linked since the last commit has a later number. */
  private walk = 0;

  constructor(edits: readonly Edit[]) {
    const nodes = edits.flatMap((edit) =>
      edit instanceof WriteEdit || edit instanceof SpliceEdit ? edit.node : [],
    );
    this.lines = [...new Set(nodes)].flatMap((node) => (node.root ? [] : { nodes: [node] }));
    this.follow();
  }

  /** Call it after each commit. */
  follow(): void {
    for (const line of this.lines) {
      const last = line.nodes.at(-1)!;
      const [root, [path] = []] = [...pathsOf(last)][0] ?? [];
      if (root && path) line.place = [root.target, path];
      if (root || !line.place) continue;
      let node: ValueNode | undefined = (line.place[0] as AgentNode).node;
      for (const key of [VALUE, ...line.place[1]]) node = node && nodeOf(getItem(node.raw, node.kind, key));
      // One that was in the state before has only shifted to this index.
      if (node?.kind === last.kind && node.walk > this.walk && idOf(node.raw) === idOf(last.raw))
        line.nodes.push(node);
    }
    this.walk = newWalk();
  }

  /** Calls `takeBack`, and does to each copy what that did to the original. */
  alongWith(takeBack: () => void): void {
    const lines = this.lines.map(({ nodes }) => [...new Set(nodes)]).filter((nodes) => nodes.length > 1);
    const guessed = lines.map(([first]) => imageOf(first!));
    const uncopied = new Set(guessed.flat().filter((item) => nodeOf(item)?.edges));
    takeBack();
    lines.forEach(([first, ...copies], at) => {
      for (const copy of copies) repeatIn(copy, guessed[at]!, first!, uncopied);
    });
  }
}
