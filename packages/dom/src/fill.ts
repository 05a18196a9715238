/** Builds a row of a list by completing a stencil's copy. */
import { isSource } from '@annette/core';
import { adopter } from './adopter.ts';
import { bindProp } from './bind.ts';
import { bindProps, build, buildSlot, setChildren } from './build.ts';
import { house, insertPiece, type Piece, Region } from './list.ts';
import { checkTag, namespaceOf, propOf, scopeInside } from './props.ts';
import { callComponent, type Scope } from './scope.ts';
import { childAt, type Part, type Shape, type Stencil } from './stencil.ts';
import { isText, type Props, textOf, View } from './view.ts';

/** Fills a place among siblings, which holds an empty text. */
function fillPlace(place: Text, child: unknown, parent: Element, scope: Scope): Piece {
  if (isText(child)) return new Region(place, (place.data = textOf(child)));
  if (isSource(child)) return buildSlot(child, scope, new Region(place));
  const piece = build(child, scope);
  insertPiece(piece, parent, place);
  return [piece, new Region(place)];
}

/** Fills an empty element. Text is set through the element, which spares its node a wrapper object. */
function fillWhole(element: Element, child: unknown, scope: Scope): void {
  if (isText(child)) element.textContent = textOf(child);
  else if (isSource(child)) {
    const region = new Region(undefined);
    house(region, element, region);
    buildSlot(child, scope, region);
  } else setChildren(element, child, scope);
}

function fillParts(element: Element, { parts, places }: Shape, children: unknown, scope: Scope): void {
  // `mend` needs all the siblings of what may change.
  const pieces: Piece[] | undefined = places ? [] : undefined;
  // Each node that is visited costs a wrapper object, so the walk goes only as far as it must.
  let node: ChildNode | undefined;
  let reached = 0;
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at] as Part;
    if (!pieces && (typeof part === 'string' || !part!.open)) continue;
    for (node ??= element.firstChild!; reached < at; reached++) node = node.nextSibling!;
    const child = childAt(children, at);
    if (part === null) pieces!.push(fillPlace(node as Text, child, element, scope));
    else if (typeof part === 'string') pieces!.push(new Region(node as Text, part));
    else {
      if (part.open) fill(node as Element, part, (child as View).props as Props, scope);
      pieces?.push(node);
    }
  }
  if (pieces) house(pieces, element, pieces);
}

/** Completes a stencil's copy of an element. */
function fill(element: Element, shape: Shape, props: Props, scope: Scope): Element {
  const { tag, parts } = shape;
  const fields = shape.loose ? bindProps(element, props, scope, shape.fixed) : undefined;
  const inside = shape.foreign ? scopeInside(checkTag(tag), namespaceOf(tag, scope), scope) : scope;
  if (shape.places && parts.length === 1) fillWhole(element, childAt(props.children, 0), inside);
  else fillParts(element, shape, props.children, inside);
  if (fields) for (const key of fields) bindProp(element, propOf(key), props[key], scope);
  return element;
}

export function buildAlike(child: unknown, stencil: Stencil, scope: Scope): Piece {
  while (child instanceof View && typeof child.type === 'function')
    child = callComponent(scope, child.type, child.props);
  const copy =
    child instanceof View &&
    !adopter &&
    !scope.editable &&
    stencil.copy(child, (outline) => build(outline, scope) as Element);
  return copy ? fill(copy, stencil.shape!, (child as View).props as Props, scope) : build(child, scope);
}
