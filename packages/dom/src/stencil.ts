/**
 * The rows of a list are mostly alike, and cloning is much faster than creating. With no compiler to find the
 * constant parts, a stencil learns them: it starts as the first row, and gives up whatever a later row contradicts.
 */
import { isEditableProp } from './editable.ts';
import { checkTag, Kind, propOf } from './props.ts';
import { type Props, View } from './view.ts';

/** An element, a constant text, or `null` for a place whose content differs. */
export type Part = Shape | string | null;

export interface Shape {
  readonly tag: string;
  /** The attributes that every row has had. */
  readonly fixed: Map<string, unknown>;
  readonly parts: Part[];
  /** Whether some row had further props. */
  loose: boolean;
  /** Whether there is anything to fill in, here or below. */
  open: boolean;
  /** Whether it may change the namespace of its children. */
  readonly foreign: boolean;
  /** How many of its parts are places to fill. */
  places: number;
}

/** These load, run or keep state when they are made, or have content with rules of its own. */
const LIVE =
  /-|^(svg:)?(script|template|audio|video|source|track|iframe|object|embed|img|image|select|textarea|details)$/i;

function childrenOf({ children }: Props): readonly unknown[] {
  return Array.isArray(children) ? children : children == null ? [] : [children];
}

/** One of `childrenOf`, with no array made for an only child. */
export function childAt(children: unknown, at: number): unknown {
  return Array.isArray(children) ? children[at] : children;
}

/** Whether a prop has a say in the element's other props or in its content. */
function isUnruly(key: string): boolean {
  return key === '$props' || key === 'unsafeHTML' || isEditableProp(key);
}

function learn(child: unknown): Part {
  if (typeof child === 'string') return child;
  if (!(child instanceof View) || typeof child.type !== 'string') return null;
  const props = child.props as Props;
  if (LIVE.test(child.type) || Object.keys(props).some(isUnruly)) return null;
  checkTag(child.type);
  const shape: Shape = {
    tag: child.type,
    fixed: new Map(),
    parts: childrenOf(props).map(learn),
    loose: false,
    open: true,
    foreign: /^(svg|math$|foreignObject$)/.test(child.type),
    places: 0,
  };
  for (const key in props) {
    const { kind, url } = propOf(key);
    if (typeof props[key] === 'string' && !url && (kind === Kind.Attribute || kind === Kind.Class))
      shape.fixed.set(key, props[key]);
    else if (key !== 'children') shape.loose = true;
  }
  return shape;
}

/** Sets `open` and `places`, and returns a view of what is constant. A place among siblings is an empty text. */
function outline(part: Part): View | string {
  if (typeof part !== 'object' || !part) return part ?? '';
  part.places = part.parts.filter((each) => each === null).length;
  const children = part.places && part.parts.length === 1 ? [] : part.parts.map(outline);
  part.open = part.loose || part.parts.some((each) => each === null || (each as Shape).open);
  return new View(part.tag, { ...Object.fromEntries(part.fixed), children });
}

export class Stencil {
  /** Unset before the first row, and `null` once the rows have proved too different. */
  shape: Shape | null | undefined = undefined;
  private master: Element | undefined = undefined;
  private changed = false;

  /** A copy of the constant parts of `view`, or nothing while those are still in doubt. */
  copy(view: View, build: (outline: View) => Element): Element | undefined {
    this.changed = this.shape === undefined;
    if (this.shape === undefined) this.shape = learn(view) as Shape | null;
    else if (this.shape && !this.admit(this.shape, view)) this.shape = null;
    if (this.changed || !this.shape) return (this.master = undefined);
    return (this.master ??= build(outline(this.shape) as View)).cloneNode(true) as Element;
  }

  /** Widens `shape` to cover `view`, if their structure is the same. */
  private admit(shape: Shape, view: unknown): boolean {
    if (!(view instanceof View) || view.type !== shape.tag) return false;
    const props = view.props as Props;
    const { children } = props;
    const { fixed, parts } = shape;
    if ((Array.isArray(children) ? children.length : +(children != null)) !== parts.length) return false;
    let agreed = 0;
    for (const key in props) {
      if (key === 'children') continue;
      const value = props[key];
      if (typeof value === 'string' && fixed.get(key) === value) agreed++;
      else if (isUnruly(key)) return false;
      else if (!shape.loose) shape.loose = this.changed = true;
    }
    if (agreed < fixed.size) {
      for (const [key, value] of fixed) if (props[key] !== value) fixed.delete(key);
      // An earlier row's attribute may come back.
      shape.loose = this.changed = true;
    }
    for (let at = 0; at < parts.length; at++) {
      const part = parts[at] as Part;
      const child = childAt(children, at);
      if (part === null || (typeof part === 'string' ? part === child : this.admit(part, child))) continue;
      parts[at] = null;
      this.changed = true;
    }
    return true;
  }
}
