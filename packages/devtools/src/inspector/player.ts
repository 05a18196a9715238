import { type Moment, Wiring } from '@annette/core/internal';
import { canReach } from '../history/baseline.ts';
import type { Recording } from '../history/recording.ts';
import type { InspectorOptions } from './options.ts';

/** No faster than a screen can show, so higher speeds take several steps a tick. */
const TICK = 50;

/** Moves through a recording, and steps the network at its end. A read-only player moves its own view alone. */
export class Player {
  /** Steps a second. */
  speed = 2;
  /** What the latest move threw. */
  error: string | undefined;
  private view: Moment | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly recording: Recording,
    private readonly options: InspectorOptions,
    private readonly onChange: () => void,
  ) {}

  get position(): Moment {
    if (this.view && !canReach(this.recording, this.view)) this.view = this.recording.timeline.first;
    return this.view ?? this.recording.now;
  }

  get playing(): boolean {
    return this.timer !== undefined;
  }

  /** Whether it shows another moment than the one that the network is at. */
  get previewing(): boolean {
    return this.position !== this.recording.now;
  }

  get canGoForward(): boolean {
    return (
      !!this.position.next || (!this.options.readOnly && !!Wiring.nextConnection(this.recording.network))
    );
  }

  /** Calls `look` with the network as it was at the position. */
  look<T>(look: () => T): T {
    return this.previewing ? this.recording.timeline.visit(this.position, look) : look();
  }

  goTo(moment: Moment | undefined): void {
    this.pause();
    if (moment) this.attempt(() => this.travel(moment));
  }

  forward(): void {
    this.pause();
    this.attempt(() => this.advance());
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.tick();
  }

  pause(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.onChange();
  }

  private tick(): void {
    const delay = Math.max(1000 / this.speed, TICK);
    this.timer = setTimeout(() => this.tick(), delay);
    this.attempt(() => {
      for (let steps = Math.round((this.speed * delay) / 1000); steps > 0; steps--) this.advance();
    });
    if (this.error !== undefined || !this.canGoForward) this.pause();
  }

  private advance(): void {
    const { next } = this.position;
    if (next) this.travel(next);
    else if (!this.options.readOnly) this.recording.network.step({ repeat: false });
  }

  private travel(moment: Moment): void {
    if (this.options.readOnly) this.view = moment === this.recording.now ? undefined : moment;
    else this.recording.timeline.goTo(moment, 'timeTravel');
  }

  private attempt(move: () => void): void {
    this.error = undefined;
    try {
      move();
    } catch (error) {
      this.error = error instanceof Error ? error.message : String(error);
      this.options.onError?.(error);
    }
    this.onChange();
  }
}
