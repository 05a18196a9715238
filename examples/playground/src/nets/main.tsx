import { ProgramError } from '@annette/compile';
import { effect, signal, untrack } from '@annette/core';
import { mountInspector } from '@annette/devtools';
import { mount, Show } from '@annette/dom';
import { history, historyKeymap } from '@codemirror/commands';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { createEditor } from '../editor.ts';
import { Page } from '../page.tsx';
import { keepDraft, keepInAddress, programInAddress, programToOpen } from './address.ts';
import { examples } from './examples.ts';
import { notation } from './language.ts';
import { Legend } from './legend.tsx';
import { lineOfNextRule, markedLine, markLine } from './next-rule.ts';
import { problem, race, type Race, report, run, stop, watch, watched } from './session.ts';

const TYPING_PAUSE = 350;
const sources = Object.assign({}, ...Object.values(examples)) as Record<string, string>;
let typing: ReturnType<typeof setTimeout> | undefined;

const OWN = 'Your program';
const chosen = signal(OWN);

const editor = createEditor('Program', programToOpen() ?? Object.values(sources)[0]!, [
  notation,
  markedLine,
  lineNumbers(),
  lintGutter(),
  history(),
  keymap.of([...historyKeymap, { key: 'Mod-Enter', run: () => (start(), true) }]),
  EditorView.updateListener.of(({ docChanged, state }) => {
    if (!docChanged) return;
    keepDraft(state.doc.toString());
    clearTimeout(typing);
    typing = setTimeout(reload, TYPING_PAUSE);
  }),
]);

function reload() {
  clearTimeout(typing);
  typing = undefined;
  const source = editor.state.doc.toString();
  chosen.value = Object.keys(sources).find((title) => sources[title] === source) ?? OWN;
  keepInAddress(source);
  watch(source);
}

function start() {
  if (typing) reload();
  void run(editor.state.doc.toString());
}

function show(source: string | undefined) {
  if (source === undefined) return;
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: source } });
  reload();
}

/** Where an error lies, if that is in the editor and not in a file that the program uses. */
function diagnose(error: Error | undefined): Diagnostic[] {
  const { doc } = editor.state;
  if (!(error instanceof ProgramError) || error.file || error.line > doc.lines) return [];
  const line = doc.line(error.line);
  const from = Math.min(line.from + error.column - 1, line.to);
  const to = Math.min(Math.max(editor.state.wordAt(from)?.to ?? 0, from + 1), line.to);
  return [{ from, to, severity: 'error', message: error.reason }];
}

function explain(error: Error) {
  return error instanceof ProgramError && !error.file ? `Line ${error.line}: ${error.reason}` : error.message;
}

function rateOf({ state, interactions, seconds }: Race) {
  const count = `${interactions.toLocaleString('en')} interactions`;
  // A shorter run measures only the start-up.
  if (seconds < 0.05) return state === 'finished' ? `${count}, too few to time` : count;
  return `${(interactions / seconds / 1e6).toFixed(1)} million a second\n${count} in ${seconds.toFixed(2)} s`;
}

function inspect(element: HTMLElement) {
  effect(() => {
    const network = watched.value?.execution.network;
    const filter = ({ name }: { name: string }) => !name.startsWith('inet.');
    if (network) untrack(() => mountInspector(element, network, { filter, onError: report }));
  });
}

const isRunning = () => race.value?.state === 'running';
const output = () => (race.value ?? watched.value?.execution)?.output.join('\n');

reload();
mount(
  document.body,
  <Page name="Nets">
    <section class="source">
      <div class="bar">
        <select
          aria-label="Example"
          value={chosen}
          onChange={({ currentTarget }) => show(sources[currentTarget.value])}
        >
          <option hidden>{OWN}</option>
          {Object.entries(examples).map(([label, group]) => (
            <optgroup label={label}>
              {Object.keys(group).map((title) => (
                <option>{title}</option>
              ))}
            </optgroup>
          ))}
        </select>
        <button onClick={reload}>Restart</button>
        <button class="primary" onClick={() => (isRunning() ? stop() : start())}>
          {() => (isRunning() ? 'Stop' : 'Run compiled')}
        </button>
      </div>
      {editor.dom}
      <div class="result">
        <Show when={problem}>{(error) => <p role="alert">{() => explain(error.value)}</p>}</Show>
        <h2>Output</h2>
        <Show when={output} fallback={<p class="hint">Play the net to its end, or run it compiled.</p>}>
          <output>{output}</output>
        </Show>
        <Show when={race}>{(run) => <p class="rate">{() => rateOf(run.value)}</p>}</Show>
      </div>
    </section>
    <section class="inspector" aria-label="Inspector">
      <Legend />
      <div ref={inspect} />
    </section>
  </Page>,
);
addEventListener('hashchange', () => show(programInAddress()));
effect(() => {
  const shown = problem.value ? undefined : watched.value;
  editor.dispatch({ effects: markLine.of(shown && lineOfNextRule(shown.program, shown.execution.network)) });
});
effect(() => editor.dispatch(setDiagnostics(editor.state, diagnose(problem.value))));
