import type { Point, Size } from './layout.ts';

const MARGIN = 24;
const ZOOM = { least: 0.1, most: 4, readable: 0.66, natural: 1.25 };
/** How far a press may wander and still be a click. */
const SLACK = 4;

/** Pan and zoom by drag, pinch and wheel. It follows the drawing until the user takes over. */
export class Camera {
  /** Whether the latest press moved the view. */
  dragged = false;
  private view = { x: 0, y: 0, scale: 1 };
  private following = true;
  private content: Size = { width: 0, height: 0 };
  private focus: Point | undefined;
  private readonly presses = new Map<number, Point>();

  constructor(
    private readonly stage: HTMLElement,
    private readonly world: SVGGElement,
  ) {
    stage.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
    stage.addEventListener('pointerdown', (event) => {
      this.dragged = false;
      if (!event.button) this.presses.set(event.pointerId, this.pointOf(event));
    });
    stage.addEventListener('pointermove', (event) => this.drag(event));
    for (const type of ['pointerup', 'pointercancel', 'pointerleave'] as const)
      stage.addEventListener(type, (event) => this.presses.delete(event.pointerId));
  }

  /** Takes note of a new drawing. */
  frame(content: Size, focus: Point | undefined): void {
    this.content = content;
    this.focus = focus;
    if (this.following) this.fit(ZOOM.readable);
  }

  /** Shows as much as stays readable, and keeps doing so. */
  follow(): void {
    this.following = true;
    this.fit(ZOOM.readable);
  }

  /** Shows all of the drawing, however small that makes it. A second call goes back to following. */
  toggleFit(): void {
    if (!this.following) return this.follow();
    this.fit(ZOOM.least);
    this.following = this.view.scale >= ZOOM.readable;
  }

  pan(x: number, y: number): void {
    this.following = false;
    this.apply({ ...this.view, x: this.view.x + x, y: this.view.y + y });
  }

  zoom(
    factor: number,
    about: Point = { x: this.stage.clientWidth / 2, y: this.stage.clientHeight / 2 },
  ): void {
    const { x, y, scale: old } = this.view;
    const scale = Math.min(Math.max(old * factor, ZOOM.least), ZOOM.most);
    this.following = false;
    this.apply({
      x: about.x - ((about.x - x) * scale) / old,
      y: about.y - ((about.y - y) * scale) / old,
      scale,
    });
  }

  private fit(least: number): void {
    const { clientWidth, clientHeight } = this.stage;
    const { content, focus } = this;
    const fitting = Math.min(
      (clientWidth - 2 * MARGIN) / content.width,
      (clientHeight - 2 * MARGIN) / content.height,
    );
    const scale = Math.min(Math.max(fitting || 1, least), ZOOM.natural);
    const offset = (room: number, length: number, centre = 0): number =>
      length * scale <= room
        ? (room - length * scale) / 2
        : Math.min(Math.max(room / 2 - centre * scale, room - MARGIN - length * scale), MARGIN);
    this.apply(
      {
        x: offset(clientWidth, content.width, focus?.x),
        y: offset(clientHeight, content.height, focus?.y),
        scale,
      },
      true,
    );
  }

  private apply(view: Camera['view'], glide = false): void {
    // The first view is taken up at once.
    this.world.classList.toggle('glide', glide && !!this.world.style.transform);
    this.view = view;
    this.world.style.transform = `translate(${view.x}px, ${view.y}px) scale(${view.scale})`;
  }

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.stage.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  private wheel(event: WheelEvent): void {
    // Until the drawing has the focus, a plain wheel belongs to the page.
    if (!event.ctrlKey && !this.stage.matches(':focus')) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
    this.zoom(
      2 ** (-Math.max(Math.min(pixels * (event.ctrlKey ? 6 : 1), 120), -120) / 400),
      this.pointOf(event),
    );
  }

  private drag(event: PointerEvent): void {
    const from = this.presses.get(event.pointerId);
    const to = this.pointOf(event);
    const apart = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
    if (!from || (!this.dragged && apart(from, to) < SLACK)) return;
    this.dragged = true;
    this.stage.setPointerCapture(event.pointerId);
    this.presses.set(event.pointerId, to);
    const other = [...this.presses.values()].find((press) => press !== to);
    if (other) this.zoom(apart(to, other) / apart(from, other) || 1, other);
    else this.pan(to.x - from.x, to.y - from.y);
  }
}
