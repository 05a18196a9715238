/** The net in React Flow's terms, and React Flow's events as changes to the net. */
import type { Edge, EdgeChange, Node as FlowNode, NodeChange, ReactFlowProps } from '@xyflow/react';
import {
  batch,
  computed,
  type Connection,
  type HistoryGroup,
  type Readable,
  type Signal,
  signal,
} from 'annette';
import { app, connect, edges, isNode, leadsTo, type Node } from './model.ts';
import { isSelected } from './selection.ts';
import { history } from './session.ts';

const nodeOf = (id: string) => app.getAgent(id) as Node | undefined;

// React Flow renders a node again only if its object is a new one, so each is worked out on its own.
const nodeViews = new WeakMap<Node, { view: Readable<FlowNode>; size: Signal<FlowNode['measured']> }>();

function viewOf(node: Node) {
  if (!nodeViews.has(node)) {
    const [id, data, size] = [node._agentId, {}, signal<FlowNode['measured']>(undefined)];
    const view = computed(() => {
      const { x, y } = node.value.at;
      return {
        id,
        type: node.name,
        data,
        position: { x, y },
        measured: size.value,
        selected: isSelected(id).value,
      };
    });
    nodeViews.set(node, { view, size });
  }
  return nodeViews.get(node)!;
}

const edgeViews = new WeakMap<Connection, Readable<Edge>>();

function edgeOf(wire: Connection): Edge {
  const [source, target, targetHandle] = [
    wire.source._agentId,
    wire.destination._agentId,
    wire.destinationPort.name,
  ];
  const id = `${target} ${targetHandle}`;
  if (!edgeViews.has(wire))
    edgeViews.set(
      wire,
      computed(() => ({ id, source, target, targetHandle, selected: isSelected(id).value })),
    );
  return edgeViews.get(wire)!.value;
}

const allNodes = computed(() =>
  (app.getAllAgents().filter(isNode) as Node[]).map((node) => viewOf(node).view),
);
export const flowNodes = computed(() => allNodes.value.map((view) => view.value));
export const flowEdges = computed(() => edges().map(edgeOf));

function apply(change: NodeChange | EdgeChange): void {
  if (change.type === 'select') isSelected(change.id).value = change.selected;
  const node = 'id' in change && nodeOf(change.id);
  if (node && change.type === 'dimensions') viewOf(node).size.value = change.dimensions;
  if (node && change.type === 'position' && change.position) {
    const { x, y } = change.position;
    if (x !== node.value.at.x || y !== node.value.at.y) Object.assign(node.value.at, { x, y });
  }
}

let drag: HistoryGroup | undefined;
const startDrag = () => void (drag ??= history.group('drag'));
const endDrag = () => void (drag = void drag?.commit());

export const handlers: ReactFlowProps = {
  onNodesChange: (changes) => app.transaction(() => changes.forEach(apply), 'move'),
  onEdgesChange: (changes) => batch(() => changes.forEach(apply)),
  onNodeDragStart: startDrag,
  onNodeDragStop: endDrag,
  onSelectionDragStart: startDrag,
  onSelectionDragStop: endDrag,
  onConnect({ source, target, targetHandle }) {
    const [from, to] = [nodeOf(source), nodeOf(target)];
    if (from && to) connect(from, to, targetHandle!);
  },
  isValidConnection({ source, target }) {
    const [from, to] = [nodeOf(source), nodeOf(target)];
    return !!from && !!to && from !== to && !leadsTo(to, from);
  },
  onDelete: ({ nodes, edges }) =>
    app.transaction(() => {
      for (const { target, targetHandle } of edges) {
        const port = nodeOf(target)?.ports[targetHandle!];
        if (port) app.disconnectPorts(port);
      }
      for (const { id } of nodes) app.removeAgent(id);
    }, 'delete'),
};

// React Flow says nothing of a drag whose node a colleague has deleted.
for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => setTimeout(endDrag));
