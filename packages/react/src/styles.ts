import { snapshot } from '@annette/core';
import { isTracked } from '@annette/core/internal';
import { isValidElement } from 'react';

type Props = Record<string, unknown>;

/** Components that track what they read, and so take a `style` as it is. */
export const tracking = /* @__PURE__ */ new WeakSet<object>();

const PORTAL = /* @__PURE__ */ Symbol.for('react.portal');

/** Any prop may hold elements, but a list of data is not worth searching. */
function holdsElements(prop: unknown): boolean {
  return !isTracked(prop) && isValidElement(Array.isArray(prop) ? prop[0] : prop);
}

/**
 * Gives each element a snapshot in place of a tracked `style`. React reads a style after the render, when nothing
 * tracks, and applies it only if it is a new object.
 */
export function withPlainStyles<Node>(node: Node): Node {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) {
    const mapped = node.map(withPlainStyles);
    return mapped.some((each, at) => each !== node[at]) ? (mapped as Node) : node;
  }
  if (!isValidElement<Props>(node)) {
    const { $$typeof, children } = node as Props;
    return $$typeof === PORTAL ? { ...node, children: withPlainStyles(children) } : node;
  }
  let props: Props | undefined;
  for (const key in node.props) {
    const given = node.props[key];
    let plain = key === 'children' || holdsElements(given) ? withPlainStyles(given) : given;
    if (key === 'style' && isTracked(given) && !tracking.has(node.type as object)) plain = snapshot(given);
    if (!Object.is(plain, given)) (props ??= { ...node.props })[key] = plain;
  }
  if (!props) return node;
  // Not cloneElement, after which React would ask for keys on children that need none.
  const fields = { ...Object.getOwnPropertyDescriptors(node), props: { value: props, enumerable: true } };
  return Object.defineProperties({}, fields) as Node;
}
