import { useValue } from '@annette/react';
import {
  Background,
  Controls,
  Panel,
  ReactFlow,
  ReactFlowProvider,
  useReactFlow,
  ViewportPortal,
} from '@xyflow/react';
import { type PointerEvent, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { copy, paste } from './clipboard.ts';
import { flowEdges, flowNodes, handlers } from './flow.ts';
import { add, app, type Kind, KINDS } from './model.ts';
import { nodeTypes } from './nodes.tsx';
import { select, selectedIds } from './selection.ts';
import { history, room, saving } from './session.ts';

const DELETE_KEYS = ['Backspace', 'Delete'];
const FIT = { maxZoom: 1.2, padding: 0.25 };

function statusText(): string {
  if (saving.status.value === 'error') return 'Cannot save on this device';
  if (room.status.value === 'denied') return 'Refused by the server';
  if (room.status.value === 'connected') return room.unsynced.value ? 'Saving' : 'Synced';
  return saving.status.value === 'saved' ? 'Offline, saved here' : 'Offline';
}

function Toolbar() {
  const { screenToFlowPosition } = useReactFlow();
  const [canUndo, canRedo, status] = [
    useValue(history.canUndo),
    useValue(history.canRedo),
    useValue(statusText),
  ];
  const place = (kind: Kind) => {
    const shift = 16 * (flowNodes.peek().length % 8);
    select([add(kind, { at: screenToFlowPosition({ x: 40 + shift, y: 110 + shift }) })._agentId]);
  };
  return (
    <Panel position="top-left" className="toolbar">
      {(Object.keys(KINDS) as Kind[]).map((kind) => (
        <button key={kind} onClick={() => place(kind)}>
          + {kind}
        </button>
      ))}
      <button disabled={!canUndo} onClick={history.undo}>
        Undo
      </button>
      <button disabled={!canRedo} onClick={history.redo}>
        Redo
      </button>
      <span role="status">{status}</span>
    </Panel>
  );
}

function Cursors() {
  const peers = useValue(room.presence.peers);
  return (
    <ViewportPortal>
      {[...peers].map(
        ([id, { cursor, hue }]) =>
          cursor && (
            <svg
              key={id}
              className="cursor"
              viewBox="0 0 12 18"
              style={{ translate: `${cursor.x}px ${cursor.y}px`, fill: `hsl(${hue} 70% 45%)` }}
            >
              <path d="M1 1v14l4-3.5h6z" />
            </svg>
          ),
      )}
    </ViewportPortal>
  );
}

const furniture = (
  <>
    <Background />
    <Controls showInteractive={false} />
    <Toolbar />
    <Cursors />
  </>
);

function Editor() {
  const { screenToFlowPosition } = useReactFlow();
  const point = ({ clientX: x, clientY: y }: PointerEvent) =>
    room.presence.update({ cursor: screenToFlowPosition({ x, y }) });
  return (
    <main onPointerMove={point} onPointerLeave={() => room.presence.update({ cursor: null })}>
      <ReactFlow
        {...handlers}
        nodes={useValue(flowNodes)}
        edges={useValue(flowEdges)}
        nodeTypes={nodeTypes}
        deleteKeyCode={DELETE_KEYS}
        colorMode="system"
        minZoom={0.1}
        fitView
        fitViewOptions={FIT}
      >
        {furniture}
      </ReactFlow>
    </main>
  );
}

const isInField = ({ target }: Event) => (target as Element).matches('input, textarea');

// In a field too, since its own history knows nothing of other people's edits.
addEventListener('keydown', (event) => {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  (event.shiftKey || key === 'y' ? history.redo : history.undo)();
});
// Or, if a colleague deleted the node being typed in, the next Backspace would delete another that is selected.
document.addEventListener('focusin', (event) => {
  const id = (event.target as Element).closest<HTMLElement>('.react-flow__node')?.dataset.id;
  if (id && isInField(event) && !selectedIds().includes(id)) select([]);
});
for (const type of ['copy', 'cut'] as const)
  document.addEventListener(type, (event) => {
    const ids = selectedIds();
    const text = isInField(event) ? undefined : copy(ids);
    if (!text) return;
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    if (type === 'cut') app.transaction(() => ids.forEach((id) => app.removeAgent(id)), 'cut');
  });
document.addEventListener('paste', (event) => {
  const ids = isInField(event) ? undefined : paste(event.clipboardData?.getData('text/plain') ?? '');
  if (ids) select(ids);
});

await saving.ready;
createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <ReactFlowProvider>
      <Editor />
    </ReactFlowProvider>
  </StrictMode>,
);
