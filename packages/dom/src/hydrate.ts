/** Builds a view over the nodes that a server wrote for it. */
import { AnnetteError } from '@annette/core';
import { type Adopter, adopting, type ServerRange } from './adopter.ts';
import { controls, differs, unheard } from './controls.ts';
import { isEditable } from './editable.ts';
import { announce } from './forms.ts';
import type { Piece } from './list.ts';
import { isRegion, type Leaf, leavesOf, nodeOf } from './mend.ts';
import { type Container, renderWith, type RenderOptions } from './mount.ts';
import { whenPlaced } from './phase.ts';
import { Kind, propOf } from './props.ts';
import { CLOSE, OPEN_CONTENT, OPEN_FALLBACK, type Props, type Renderable } from './view.ts';

/** Options of `hydrate`. */
export interface HydrateOptions extends RenderOptions {
  /** Told of each place where the server's HTML is not the view's. The default is `console.error`. */
  onMismatch?: (error: AnnetteError) => void;
}

/** Some children of one node. */
interface Frame {
  readonly parent: Node;
  readonly first: ChildNode | null;
  readonly end: ChildNode | null;
  /** The first that has not been taken or passed over. */
  next: ChildNode | null;
  /** Whether a difference here is to be expected. */
  readonly quiet?: boolean;
}

const isElement = (node: Node | null): node is Element => node?.nodeType === 1;
const commentOf = (node: Node): string | undefined => (node.nodeType === 8 ? node.nodeValue! : undefined);
const quote = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

function pathOf(node: Node): string {
  if (!isElement(node)) return 'the container';
  const { localName, parentElement } = node;
  const id = node.getAttribute('id');
  if (id || !parentElement || localName === 'body') return id ? `${localName}#${id}` : localName;
  const place = [...parentElement.children].indexOf(node) + 1;
  return `${pathOf(parentElement)} > ${localName}${parentElement.childElementCount > 1 ? `:nth-child(${place})` : ''}`;
}

function describe(leaves: Leaf[]): string {
  const parts = leaves.map((leaf) => {
    if (isRegion(leaf)) return leaf.text;
    return isElement(leaf) ? `<${leaf.localName}>` : commentOf(leaf) === undefined ? leaf.nodeValue : '';
  });
  return parts.join('');
}

/** Whether the user has changed a control. A copy parsed from its markup shows what it began as. */
function isEdited(element: Element): boolean {
  const state = (control: Element): string => {
    const { options, value, checked } = control as HTMLInputElement & { options?: HTMLOptionsCollection };
    return String(options ? [...options].map((option) => option.selected) : [checked, value]);
  };
  const holder = document.createElement('div');
  // A parser drops the first line break of a textarea.
  holder.innerHTML = element.outerHTML.replace(/^<textarea(?:"[^"]*"|[^">])*>/, '$&\n');
  return state(element) !== state(holder.firstElementChild!);
}

function announceEdits(edited: Element[]): void {
  for (const element of edited) unheard.delete(element);
  announce(
    edited.filter((element) => {
      const control = controls.get(element);
      return 'form' in element || (control && differs(element, control));
    }),
  );
}

class Hydration implements Adopter {
  private frame!: Frame;
  private readonly mismatches: string[] = [];
  private readonly edited: Element[] = [];
  /** The nodes of a `Suspense`, which may go unused without any mismatch. */
  private readonly spare = new WeakSet<Node>();

  constructor(private readonly report: (error: AnnetteError) => void) {}

  over<R extends { piece: Piece }>(frame: Frame, build: () => R): R {
    const focused = document.activeElement as HTMLElement | null;
    const built = this.within(frame, () => {
      const result = adopting(this, build);
      this.content(result.piece);
      return result;
    });
    whenPlaced(() => {
      if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
      this.finish();
    });
    return built;
  }

  element(name: string, props: Props, complete: (found: Element | undefined) => Element): Element {
    const found = this.take(name.toLowerCase());
    if (!found) return adopting(undefined, () => complete(undefined));
    const { localName } = found;
    const editable = isEditable(props) || (!!props.$props && found.hasAttribute('contenteditable'));
    if (/^(input|textarea|select)$/.test(localName) ? isEdited(found) : editable && found.firstChild) {
      this.edited.push(found);
      unheard.add(found);
    }
    let ownsContent = localName === 'textarea' || localName.includes('-') || editable || !!props.$props;
    for (const [key, given] of Object.entries(props)) {
      const { kind, name } = propOf(key);
      if (kind === Kind.Html || kind === Kind.Field) ownsContent = true;
      else if (kind === Kind.Style) found.removeAttribute(name);
      else if (
        given == null &&
        (kind === Kind.Attribute || kind === Kind.Class) &&
        !this.agrees(found, name, null)
      )
        found.removeAttribute(name);
    }
    const parent = localName === 'template' ? ((found as HTMLTemplateElement).content ?? found) : found;
    const { firstChild: first } = parent;
    const quiet = /^(style|noscript)$/.test(localName);
    return this.within({ parent, first, next: first, end: null, quiet }, () => {
      if (props.children == null && !ownsContent) this.content([]);
      return complete(found);
    });
  }

  content(piece: Piece): void {
    const { parent, first, end } = this.frame;
    const leaves = leavesOf(piece);
    // What the user has typed around a constant text is theirs.
    if (unheard.has(parent as Element) && !('form' in parent) && leaves.every(isRegion) && leaves.length < 2)
      return;
    let node = first?.parentNode === parent ? first : parent.firstChild;
    let run: Leaf[] = [];
    const settleUpTo = (anchor: Node | null): void => {
      const written: ChildNode[] = [];
      for (; node && node !== anchor; node = node.nextSibling) written.push(node);
      this.replace(written, run, anchor);
      node = anchor?.nextSibling ?? null;
      run = [];
    };
    for (const leaf of leaves) {
      if (nodeOf(leaf).parentNode === parent) settleUpTo(nodeOf(leaf));
      else run.push(leaf);
    }
    settleUpTo(end);
  }

  agrees(element: Element, name: string, text: string | null): boolean {
    const written = element.getAttribute(name);
    if (written === text) return true;
    const [was, is] = [written, text].map((each) =>
      each === null ? `no ${name}` : `${name}=${quote(each)}`,
    );
    this.mismatch(element, was!, is!);
    return false;
  }

  attempt<T>(build: () => T): T {
    const { frame, mismatches } = this;
    const [{ next }, { length }] = [frame, mismatches];
    try {
      return build();
    } catch (error) {
      frame.next = next;
      mismatches.length = length;
      throw error;
    }
  }

  takeRange(): ServerRange | undefined {
    const { frame } = this;
    const opens = (node: Node): boolean => [OPEN_CONTENT, OPEN_FALLBACK].includes(commentOf(node)!);
    let node = frame.next;
    while (node && node !== frame.end && !isElement(node) && !opens(node)) node = node.nextSibling;
    if (!node || node === frame.end || isElement(node)) return undefined;
    const nodes: ChildNode[] = [];
    for (let depth = 0; node && (depth || !nodes.length); node = node.nextSibling) {
      depth += +opens(node) - +(commentOf(node) === CLOSE);
      nodes.push(node);
    }
    frame.next = node;
    const first = nodes[0]!;
    const isFallback = commentOf(first) === OPEN_FALLBACK;
    if (isFallback) for (const each of nodes) this.spare.add(each);
    return {
      nodes,
      isFallback,
      adopt: (build) => {
        for (const each of nodes) this.spare.delete(each);
        // The comments stay until the nodes around them are settled, which may have begun from one.
        const range = { parent: first.parentNode!, first: first.nextSibling, end: nodes.at(-1)! };
        const built = this.over({ ...range, next: range.first }, build);
        whenPlaced(() => [first, range.end].forEach((comment) => comment.remove()));
        return built;
      },
    };
  }

  private within<T>(frame: Frame, fn: () => T): T {
    const outer = this.frame;
    this.frame = frame;
    try {
      return fn();
    } finally {
      this.frame = outer;
    }
  }

  /** The next element if it has this name, or else the one after it, so that one stray element spoils no others. */
  private take(name: string): Element | undefined {
    const { frame } = this;
    let passed = 0;
    for (let node = frame.next; node && node !== frame.end && passed < 2; node = node.nextSibling) {
      if (!isElement(node)) continue;
      if (name === 'tr' && node.localName === 'tbody' && node.firstChild) {
        // The parser put it in.
        frame.next = node.firstChild;
        node.replaceWith(...node.childNodes);
        return this.take(name);
      }
      if (node.localName.toLowerCase() === name) {
        frame.next = node.nextSibling;
        return node;
      }
      passed++;
    }
    return undefined;
  }

  /** Puts `ours` where `written` is. A text that agrees is split among them, and so stays the same node. */
  private replace(written: ChildNode[], ours: Leaf[], before: Node | null): void {
    const { parent, quiet } = this.frame;
    const [was, is] = [describe(written), describe(ours)];
    // A page's template may put white space around the view.
    if (was.trim() !== is.trim() && !quiet && !written.some((node) => this.spare.has(node)))
      this.mismatch(parent, was ? quote(was) : 'nothing', is ? quote(is) : 'nothing');
    const [only] = written;
    let text = was === is && written.length === 1 && only!.nodeType === 3 ? (only as Text) : undefined;
    if (!text) for (const node of written) node.remove();
    for (const leaf of ours) {
      if (text && isRegion(leaf) && leaf.text) {
        leaf.marker = text;
        text = text.length > leaf.text.length ? text.splitText(leaf.text.length) : undefined;
      } else parent.insertBefore(nodeOf(leaf), text ?? before);
    }
  }

  private mismatch(place: Node, was: string, is: string): void {
    this.mismatches.push(`In ${pathOf(place)} the server wrote ${was}, but the view has ${is}.`);
  }

  private finish(): void {
    for (const message of this.mismatches.splice(0))
      this.report(
        new AnnetteError('hydration-mismatch', `${message} Hydrate with the state that the server had.`),
      );
    // Later, so that the user's edits come on top of what start-up code does next, such as loading stored state.
    if (this.edited.length) queueMicrotask(announceEdits.bind(undefined, this.edited.splice(0)));
  }
}

/**
 * Like `render`, but takes over the nodes that `renderToString` wrote for the same view. The focus stays, and what
 * the user has typed or chosen is kept, and sent to the handlers in a microtask. A mismatch is reported and put right.
 */
export function hydrate(view: Renderable, container: Container | null, options?: HydrateOptions): () => void {
  const hydration = new Hydration(options?.onMismatch ?? ((error) => console.error(error)));
  return renderWith(view, container, options, (parent, build, unmountLast) => {
    unmountLast();
    const { firstChild: first } = parent;
    return hydration.over({ parent, first, next: first, end: null }, () => ({ piece: build() })).piece;
  });
}
