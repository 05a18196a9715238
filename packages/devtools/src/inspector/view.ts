import type { Moment } from '@annette/core/internal';
import type { Recording } from '../history/recording.ts';
import { Camera } from './camera.ts';
import { Controls, iconButton } from './controls.ts';
import { Drawing } from './drawing.ts';
import { count, html, svg } from './elements.ts';
import { KEY_HELP, keyListener } from './keys.ts';
import { layOut } from './layout.ts';
import type { InspectorOptions } from './options.ts';
import { changesPanel, type PanelHost, replaceContent, searchPanel, subjectPanel } from './panel.ts';
import { Player } from './player.ts';
import type { Ranker } from './ranker.ts';
import { keyOf, type Scene, sceneOf, type Subject } from './scene.ts';

function summaryOf({ nodes, agents, atoms, pending }: Scene): string {
  const parts = [
    (agents > 0 || !atoms) && count(agents, 'agent'),
    atoms > 0 && count(atoms, 'atom'),
    agents > 0 && `${pending.toLocaleString('en')} waiting`,
    nodes.length < agents + atoms && `nearest ${nodes.length} drawn`,
  ];
  return parts.filter(Boolean).join(' · ');
}

/** The inspector's page. Whatever changes, it asks for one redraw and reads all afresh. */
export class View implements PanelHost {
  readonly element: HTMLElement;
  readonly player: Player;
  private readonly drawing = new Drawing();
  private readonly stage: HTMLElement;
  private readonly camera: Camera;
  private readonly controls: Controls;
  private readonly status = html('div', { class: 'status' });
  private readonly alert = html('div', { class: 'alert', role: 'alert', hidden: '' });
  private readonly search = html('input', {
    type: 'search',
    placeholder: 'Find by name or value',
    'aria-label': 'Find',
  });
  private readonly panel = html('div', { class: 'panel', tabindex: -1 });
  private selected: Subject | undefined;
  private drawn: Subject[] = [];

  constructor(
    readonly recording: Recording,
    private readonly options: InspectorOptions,
    private readonly invalidate: () => void,
  ) {
    const label = `Network ${recording.network.name}. ${KEY_HELP}`;
    const picture = svg('svg', { 'aria-hidden': 'true' }, this.drawing.element);
    const stage = (this.stage = html(
      'div',
      { class: 'stage', role: 'application', tabindex: 0, 'aria-label': label },
      picture,
    ));
    const camera = (this.camera = new Camera(stage, this.drawing.element));
    const player = (this.player = new Player(recording, options, invalidate));
    this.controls = new Controls(player);
    const zoom = html(
      'div',
      { class: 'zoom' },
      iconButton('out', 'Zoom out', () => camera.zoom(0.8)),
      iconButton('in', 'Zoom in', () => camera.zoom(1.25)),
      iconButton('fit', 'Fit', () => camera.toggleFit()),
    );
    this.element = html(
      'div',
      { class: 'inspector' },
      this.controls.element,
      html('div', { class: 'view' }, stage, this.alert),
      html('footer', {}, this.status, zoom),
      html('aside', { class: 'side' }, this.search, this.panel),
    );

    const selectBy = (offset: number): void => {
      const at = this.drawn.findIndex((subject) => keyOf(subject) === this.selectedKey);
      this.select(this.drawn.at((at < 0 ? Math.min(offset, 0) : at + offset) % this.drawn.length));
    };
    const deselect = (): void => this.select(undefined);
    stage.addEventListener(
      'keydown',
      keyListener({ recording, player, camera, selectBy, deselect, search: () => this.search.focus() }),
    );
    stage.addEventListener('click', ({ target }) => {
      const key = (target as Element).closest('.node')?.getAttribute('data-key');
      if (!camera.dragged)
        this.select(
          this.drawn.find((subject) => keyOf(subject) === key),
          false,
        );
    });
    this.search.addEventListener('input', invalidate);
  }

  select(subject: Subject | undefined, reveal = true): void {
    this.selected = subject;
    this.search.value = '';
    this.panel.scrollTop = 0;
    if (subject && reveal) this.camera.follow();
    this.invalidate();
  }

  goTo(moment: Moment | undefined): void {
    this.player.goTo(moment);
  }

  warn(text: string | undefined): void {
    this.alert.hidden = text === undefined;
    if (this.alert.textContent !== (text ?? '')) this.alert.textContent = text ?? '';
  }

  render(ranker: Ranker): void {
    const { recording, player, selected, stage } = this;
    const { moments } = recording;
    const { position } = player;
    const query = this.search.value.trim();
    const scene = player.look(() => {
      const scene = sceneOf(recording, position, selected, this.options);
      const details = (): HTMLElement[] =>
        selected
          ? subjectPanel(this, selected, scene, moments, position)
          : changesPanel(this, moments, position);
      replaceContent(this.panel, query ? searchPanel(this, query) : details());
      return scene;
    });
    this.controls.update(moments);
    this.status.textContent = summaryOf(scene) + (player.previewing ? ' · looking back' : '');
    const layout = layOut(ranker, scene, stage.clientWidth / stage.clientHeight || 1.5);
    const focus = layout.nodes.find(({ node }) =>
      selected ? node.key === this.selectedKey : node === scene.focus,
    );
    this.drawn = layout.nodes.map(({ node }) => node.subject);
    this.element.classList.toggle('fast', player.playing && player.speed > 5);
    this.drawing.draw(layout, this.selectedKey);
    this.camera.frame(layout, focus);
    this.warn(player.error);
  }

  private get selectedKey(): string | undefined {
    return this.selected && keyOf(this.selected);
  }
}
