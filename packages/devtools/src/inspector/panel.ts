/** What stands beside the drawing: the selected agent, the results of a search, or else the latest changes. */
import { type Agent, type ChangeRef, isAgent, snapshot } from '@annette/core';
import { type Moment, StandIns } from '@annette/core/internal';
import { allRecordings, interactionsOf, patchesOf, type Recording } from '../history/recording.ts';
import { chainFrom, isSameSubject, lastWrite } from '../history/why.ts';
import { type Difference, differencesOf, showDifference } from '../text/differences.ts';
import { labelOf, show, showInFull } from '../text/show.ts';
import { button, count, html } from './elements.ts';
import { atomsOf, keyOf, type Scene, type Subject } from './scene.ts';

/** What the panel reads, and what its buttons do. */
export interface PanelHost {
  readonly recording: Recording;
  select(subject: Subject | undefined): void;
  goTo(moment: Moment | undefined): void;
}

const MAX_ROWS = 30;
const MAX_CAUSES = 12;

function section(title: string, ...children: (Node | false)[]): HTMLElement {
  return html('section', {}, html('h3', {}, title), ...children);
}

function note(text: string): HTMLElement {
  return html('p', { class: 'note' }, text);
}

function list(items: HTMLElement[], total = items.length): HTMLElement {
  const rest = total > items.length && html('li', { class: 'note' }, `… ${total - items.length} more`);
  return html('ol', {}, ...items.map((item) => html('li', {}, item)), rest);
}

function row(
  key: string,
  onClick: () => void,
  title: (Node | string | false)[],
  detail: string,
): HTMLElement {
  const heading = html('span', { class: 'title' }, ...title);
  return button(
    { class: 'row', 'data-key': key },
    onClick,
    heading,
    !!detail && html('span', { class: 'detail' }, detail),
  );
}

function changeRow(host: PanelHost, change: ChangeRef | undefined, moment: Moment | undefined): HTMLElement {
  const [interaction] = moment ? interactionsOf(moment) : [];
  const [patch] = moment ? patchesOf(moment) : [];
  const pair = interaction && `${interaction.agent1.name} >< ${interaction.agent2.name}`;
  const detail = pair ?? (patch ? showDifference(differencesOf(patch)[0]!) : '');
  const title = [
    html('span', { class: 'index' }, moment ? String(moment.depth) : '·'),
    html('b', {}, change?.name ?? 'start'),
    !!change && change.origin !== 'local' && html('span', { class: 'tag' }, change.origin),
  ];
  const element = row(
    `change ${moment?.depth} ${change?.id}`,
    () => host.goTo(moment),
    title,
    detail === change?.name ? '' : detail,
  );
  element.toggleAttribute('disabled', !moment);
  return element;
}

function differenceRow({ path, before, after }: Difference): HTMLElement {
  const sides = [
    before !== undefined && html('del', {}, before),
    after !== undefined && html('ins', {}, after),
  ];
  return html('div', { class: 'difference' }, html('span', {}, path), ...sides);
}

function wireRows(host: PanelHost, agent: Agent): HTMLElement {
  const wires = host.recording.network.findConnections({ agent });
  const rows = wires.slice(0, MAX_ROWS).map(({ source, sourcePort, destinationPort, state }, at) => {
    const [near, far] = source === agent ? [sourcePort, destinationPort] : [destinationPort, sourcePort];
    const tag = state !== 'structural' && html('span', { class: `tag ${state}` }, state);
    const title = [html('b', {}, `${near.name} ~ ${far.agentName}.${far.name}`), tag];
    return row(`wire ${at} ${keyOf(far.agent)}`, () => host.select(far.agent), title, '');
  });
  return wires.length ? list(rows, wires.length) : note('None.');
}

export function subjectPanel(
  host: PanelHost,
  subject: Subject,
  scene: Scene,
  moments: Moment[],
  position: Moment,
): HTMLElement[] {
  const node = scene.nodes.find(({ key }) => key === keyOf(subject));
  const write = lastWrite(position, [subject]);
  const patches = (write ? patchesOf(write) : []).filter(({ target }) => isSameSubject(target, subject));
  const causes = write ? chainFrom(write, allRecordings()) : [];
  const causeRows = causes
    .slice(0, MAX_CAUSES)
    .map((cause, at) =>
      changeRow(host, cause, at ? moments.findLast(({ change }) => change?.id === cause.id) : write),
    );
  // Most agents of a pure net have no value, and saying so twice would only push the causes down.
  const bare = !!node && node.value === undefined && patches.every(({ op }) => op === 'add');
  const differences = patches.slice(0, MAX_ROWS).flatMap((patch) => differencesOf(patch, 'value'));
  const close = button(
    { class: 'close', 'aria-label': 'Close', 'data-key': 'close' },
    () => host.select(undefined),
    '×',
  );
  return [
    html(
      'header',
      {},
      html('h2', {}, labelOf(subject)),
      close,
      note(!isAgent(subject) ? 'atom' : StandIns.hasMadeId(subject) ? 'agent' : subject._agentId),
    ),
    !bare &&
      section(
        'Value',
        node ? html('pre', {}, showInFull(node.value)) : note('It is not in the drawing at this point.'),
      ),
    !bare && !!write && section('Last change', ...differences.map(differenceRow)),
    section('Why', write ? list(causeRows, causes.length) : note('No recorded change has written it.')),
    !!node && isAgent(subject) && section('Wires', wireRows(host, subject)),
  ].filter((part) => part !== false);
}

export function changesPanel(host: PanelHost, moments: Moment[], position: Moment): HTMLElement[] {
  const end = moments.indexOf(position) + 3;
  const rows = moments.slice(Math.max(end - MAX_ROWS, 0), end).map((moment) => {
    const element = changeRow(host, moment.change, moment);
    if (moment === position) element.setAttribute('aria-current', 'step');
    element.classList.toggle('ahead', moment.depth > position.depth);
    return element;
  });
  return [section('Changes', list(rows.reverse()))];
}

export function searchPanel(host: PanelHost, query: string): HTMLElement[] {
  const { recording } = host;
  const agents = recording.network
    .getAllAgents()
    .map((agent): [Subject, unknown] => [agent, snapshot(agent.value)]);
  const words = query.toLowerCase().split(/\s+/);
  const found = [...agents, ...atomsOf(recording)].filter(([subject, value]) => {
    const text = `${labelOf(subject)} ${value == null ? '' : show(value, 200)}`.toLowerCase();
    return words.every((word) => text.includes(word)) || (isAgent(subject) && subject._agentId === query);
  });
  const rows = found
    .slice(0, MAX_ROWS)
    .map(([subject, value]) =>
      row(
        keyOf(subject),
        () => host.select(subject),
        [html('b', {}, labelOf(subject))],
        value == null ? '' : show(value),
      ),
    );
  return [section(count(found.length, 'result'), list(rows, found.length))];
}

/** Swaps the panel's content if it differs, and keeps the focus inside it. */
export function replaceContent(panel: HTMLElement, content: HTMLElement[]): void {
  const { children } = panel;
  if (children.length === content.length && content.every((each, at) => each.isEqualNode(children[at]!)))
    return;
  const focused = panel.querySelector<HTMLElement>(':focus');
  panel.replaceChildren(...content);
  if (!focused) return;
  const twin = [...panel.querySelectorAll('button')].find(
    ({ dataset }) => dataset.key === focused.dataset.key,
  );
  (twin ?? panel).focus({ preventScroll: true });
}
