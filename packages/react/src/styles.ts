import { snapshot } from '@annette/core';
import { isTracked } from '@annette/core/internal';
import { isValidElement } from 'react';

/**
 * Gives each element a snapshot in place of a tracked `style`. React reads a style after the render, when nothing
 * tracks, applies it only if it is a new object, and freezes it in development.
 */
export function withPlainStyles<Node>(node: Node): Node {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) {
    const mapped = node.map(withPlainStyles);
    return mapped.some((each, at) => each !== node[at]) ? (mapped as Node) : node;
  }
  if (!isValidElement<{ style?: unknown; children?: unknown }>(node)) return node;
  const { style, children } = node.props;
  const inner = withPlainStyles(children);
  if (inner === children && !isTracked(style)) return node;
  const props = { ...node.props };
  if (isTracked(style)) props.style = snapshot(style);
  if (inner !== children) props.children = inner;
  // Not cloneElement, after which React would ask for keys on children that need none.
  const fields = { ...Object.getOwnPropertyDescriptors(node), props: { value: props, enumerable: true } };
  return Object.defineProperties({}, fields) as Node;
}
