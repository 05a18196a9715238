import type { Recording } from '../history/recording.ts';
import type { Camera } from './camera.ts';
import type { Player } from './player.ts';

interface Handles {
  recording: Recording;
  player: Player;
  camera: Camera;
  /** Selects the drawn node that is this many after the selected one. */
  selectBy(offset: number): void;
  deselect(): void;
  search(): void;
}

const STRIDE = 60;

export const KEY_HELP =
  'Left and Right step, Space plays, Up and Down select, Shift and arrows pan, plus and minus zoom, 0 fits, slash searches.';

/** Makes the `keydown` listener of the drawing. */
export function keyListener({
  recording,
  player,
  camera,
  selectBy,
  deselect,
  search,
}: Handles): (event: KeyboardEvent) => void {
  const commands: Record<string, () => void> = {
    ArrowLeft: () => player.goTo(player.position.parent),
    ArrowRight: () => player.forward(),
    Home: () => player.goTo(recording.timeline.first),
    End: () => player.goTo(recording.moments.at(-1)),
    ' ': () => player.toggle(),
    ArrowUp: () => selectBy(-1),
    ArrowDown: () => selectBy(1),
    Escape: deselect,
    'Shift+ArrowLeft': () => camera.pan(STRIDE, 0),
    'Shift+ArrowRight': () => camera.pan(-STRIDE, 0),
    'Shift+ArrowUp': () => camera.pan(0, STRIDE),
    'Shift+ArrowDown': () => camera.pan(0, -STRIDE),
    '+': () => camera.zoom(1.25),
    '=': () => camera.zoom(1.25),
    '-': () => camera.zoom(0.8),
    '0': () => camera.toggleFit(),
    '/': search,
  };
  return (event) => {
    const command = (event.shiftKey && commands[`Shift+${event.key}`]) || commands[event.key];
    if (!command || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    command();
  };
}
