import { mountInspector } from '@annette/devtools';
import { For, mount } from '@annette/dom';
import { placeholder } from '@codemirror/view';
import { yCollab } from 'y-codemirror.next';
import { createEditor } from '../editor.ts';
import { Page } from '../page.tsx';
import { Lane } from './columns.tsx';
import { awareness, online, presence, status, type Visitor } from './connection.ts';
import { board, columns, history, notes, replica } from './model.ts';
import { store } from './storage.ts';

await store(replica.doc);

const text = replica.getText(notes);
const editor = createEditor('Notes', text.toString(), [
  placeholder('Notes that everyone here can edit'),
  // The board has one history, so the editor keeps none.
  yCollab(text, awareness, { undoManager: false }),
]);

addEventListener('keydown', (event) => {
  const inField = (event.composedPath()[0] as Element).matches?.('input, textarea');
  if (inField || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
  event.preventDefault();
  (event.shiftKey ? history.redo : history.undo)();
});

function Avatar({ user, suffix = '' }: { user: Visitor['user']; suffix?: string }) {
  return (
    <li style={{ backgroundColor: user.color }} title={user.name + suffix}>
      {user.name[0]}
    </li>
  );
}

const others = () => (online.value ? [...presence.peers.value].filter(([, { user }]) => user) : []);

const tools = (
  <>
    <ul class="people" aria-label="People here">
      <For each={others} by={([id]) => id}>
        {(peer) => <Avatar user={peer.value[1].user!} />}
      </For>
      <Avatar user={presence.self.value.user} suffix=" (you)" />
    </ul>
    <button disabled={() => !history.canUndo()} onClick={history.undo}>
      Undo
    </button>
    <button disabled={() => !history.canRedo()} onClick={history.redo}>
      Redo
    </button>
    <label class="switch">
      <input
        type="checkbox"
        role="switch"
        aria-label="Online"
        checked={online}
        onChange={({ currentTarget }) => (online.value = currentTarget.checked)}
      />
      <output>{status}</output>
    </label>
  </>
);

mount(
  document.body,
  <Page name="Board" tools={tools}>
    <div class="work">
      <div class="lanes">
        {columns.map((column) => (
          <Lane column={column} />
        ))}
      </div>
      <section class="notes">
        <h2>Notes</h2>
        {editor.dom}
      </section>
    </div>
    <section
      class="inspector"
      aria-label="Inspector"
      ref={(element) => mountInspector(element, board, { readOnly: true })}
    />
  </Page>,
);
