import type { Moment } from '@annette/core/internal';
import { button, html, setAttributes, svg } from './elements.ts';
import type { Player } from './player.ts';

const ICONS = {
  back: 'M4 3v10M13 3.5v9L6.5 8z',
  step: 'M12 3v10M3 3.5v9L9.5 8z',
  play: 'M4.5 3v10L13 8z',
  pause: 'M4.5 3.5h2v9h-2zM9.5 3.5h2v9h-2z',
  in: 'M3.5 8h9M8 3.5v9',
  out: 'M3.5 8h9',
  fit: 'M3 6V3M3 3h3M10 3h3M13 3v3M13 10v3M13 13h-3M6 13H3M3 13v-3',
};
const SPEEDS = [1, 2, 5, 20, 200];

export function iconButton(icon: keyof typeof ICONS, label: string, onClick: () => void): HTMLButtonElement {
  const picture = svg(
    'svg',
    { viewBox: '0 0 16 16', 'aria-hidden': 'true' },
    svg('path', { d: ICONS[icon] }),
  );
  return button({ class: `icon ${icon}`, 'aria-label': label, title: label }, onClick, picture);
}

/** Back, play, step and the timeline. */
export class Controls {
  readonly element: HTMLElement;
  private readonly back: HTMLButtonElement;
  private readonly play: HTMLButtonElement;
  private readonly step: HTMLButtonElement;
  private readonly slider = html('input', { type: 'range', 'aria-label': 'Timeline' });
  private readonly place = html('span', { class: 'place' });
  private moments: Moment[] = [];

  constructor(private readonly player: Player) {
    const speed = html(
      'select',
      { 'aria-label': 'Speed' },
      ...SPEEDS.map((value) => html('option', { value }, `${value}/s`)),
    );
    speed.value = String(player.speed);
    speed.addEventListener('change', () => (player.speed = Number(speed.value)));
    this.slider.addEventListener('input', () =>
      player.goTo(this.moments.find(({ depth }) => depth === Number(this.slider.value))),
    );
    this.back = iconButton('back', 'Back', () => player.goTo(player.position.parent));
    this.play = iconButton('play', 'Play', () => player.toggle());
    this.step = iconButton('step', 'Step', () => player.forward());
    this.element = html(
      'div',
      { class: 'controls' },
      this.back,
      this.play,
      this.step,
      this.slider,
      this.place,
      speed,
    );
  }

  update(moments: Moment[]): void {
    const { position, playing, canGoForward } = this.player;
    const last = moments.at(-1)!.depth;
    const label = playing ? 'Pause' : 'Play';
    // Not `disabled`, which would drop the focus of someone who has just stepped to the end.
    const enable = (element: Element, on: boolean): void =>
      setAttributes(element, { 'aria-disabled': on ? undefined : 'true' });
    this.moments = moments;
    enable(this.back, !!position.parent);
    enable(this.play, canGoForward);
    enable(this.step, canGoForward);
    setAttributes(this.play, { 'aria-label': label, title: label });
    setAttributes(this.play.querySelector('path')!, { d: playing ? ICONS.pause : ICONS.play });
    setAttributes(this.slider, {
      min: moments[0]!.depth,
      max: last,
      'aria-valuetext': `${position.depth}, ${position.change?.name ?? 'start'}`,
    });
    this.slider.value = String(position.depth);
    this.place.textContent = `${position.depth} / ${last}`;
  }
}
