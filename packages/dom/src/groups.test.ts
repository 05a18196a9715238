import { describe, expect, test } from 'vitest';
import { lacksChromium } from '../../../tooling/browser.ts';
import { usePage } from './page.test.setup.ts';

describe.skipIf(lacksChromium())('a history group whose element leaves the page', () => {
  const t = usePage();

  /** Shows a field whose handler of `opens` opens a group, and whose handler of `closes` commits it. */
  const open = (opens, closes, cancels) =>
    t.run(
      ([opens, closes, cancels]) => {
        window.card = Agent('Card', { x: 0 });
        window.steps = Network('app', [card]).registerPlugin(undoRedo());
        window.shown = signal(true);
        window.move = () => void card.value.x++;
        const begin = () => ((window.group = steps.group()), move());
        const handlers = { [opens]: begin, ...(closes && { [closes]: () => group.commit() }) };
        const Field = () => (cancels && onCleanup(() => group.cancel()), h('input', handlers));
        show(h(Show, { when: shown }, h('p', null, h(Field))));
      },
      [opens, closes, cancels],
    );
  const leave = () => t.run(() => void (shown.value = false));
  const stepsAfterTwoMoves = () => t.run(() => (move(), move(), steps.getHistory().past.length));

  test.each([
    ['onPointerDown', 'onPointerUp'],
    ['onMouseDown', undefined],
  ])('a drag from %s is one step, which ends on release', async (opens, closes) => {
    await open(opens, closes);
    await t.page.hover('input');
    await t.page.mouse.down();
    await leave();
    await t.page.mouse.move(200, 200);
    expect(await stepsAfterTwoMoves()).toBe(1);
    await t.page.mouse.up();
    await t.run(() => tick());
    expect(await stepsAfterTwoMoves()).toBe(3);
  });

  test('a listener on the window can still cancel it', async () => {
    await open('onPointerDown');
    await t.run(() => addEventListener('mouseup', () => group.cancel()));
    await t.page.hover('input');
    await t.page.mouse.down();
    await leave();
    await t.page.mouse.up();
    expect(await t.run(() => [card.value.x, steps.canUndo()])).toEqual([0, false]);
  });

  test('a press that a script made up has no release to wait for', async () => {
    await open('onPointerDown', 'onPointerUp');
    await t.run(() => $('input').dispatchEvent(new PointerEvent('pointerdown')));
    expect(await stepsAfterTwoMoves()).toBe(1);
    await leave();
    expect(await stepsAfterTwoMoves()).toBe(3);
  });

  test.each([
    ['onFocus', 'onBlur'],
    ['onInput', 'onChange'],
    ['onKeyDown', 'onKeyUp'],
  ])('one from %s that waits for %s ends at once', async (opens, closes) => {
    await open(opens, closes);
    await t.page.focus('input');
    await t.page.keyboard.down('a');
    expect(await stepsAfterTwoMoves()).toBe(1);
    await leave();
    await t.page.keyboard.up('a');
    expect(await stepsAfterTwoMoves()).toBe(3);
  });

  test("a component's cleanup can cancel it", async () => {
    await open('onFocus', 'onBlur', true);
    await t.page.focus('input');
    await leave();
    expect(await t.run(() => card.value.x)).toBe(0);
  });

  test('one from a click stays open for other code to close', async () => {
    await open('onClick', 'onBlur');
    await t.page.click('input');
    await leave();
    expect(await stepsAfterTwoMoves()).toBe(1);
    expect(await t.run(() => (group.cancel(), card.value.x))).toBe(0);
  });
});
