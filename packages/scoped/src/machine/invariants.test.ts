import { States } from '@annette/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createManualClock, createNetwork, createTopologyStateMachine } from '../index.ts';

const SIZE = 9;
const index = fc.nat(SIZE - 1);
const shapes = fc.array(fc.tuple(index, fc.boolean()), { minLength: SIZE, maxLength: SIZE });
const arrows = fc.array(fc.tuple(index, fc.nat(3), index), { minLength: 8, maxLength: 25 });
const moves = fc.array(fc.tuple(fc.nat(3), fc.boolean()), { minLength: 10, maxLength: 20 });

test('any chart keeps a legal configuration, balanced actions and no strays, through rollbacks too', () => {
  let taken = 0;
  const property = fc.property(shapes, arrows, moves, (shapes, arrows, moves) => {
    const { Agent, network } = createNetwork('fuzz');
    const clock = createManualClock();
    const chart = createTopologyStateMachine(network, { clock });
    const states = shapes.map((_, at) => chart.state(`S${at}`));
    const events = [0, 1, 2].map((at) => Agent.factory(`E${at}`));
    // A parent comes before its children, so there is no loop.
    const childrenOf = (parent) => states.filter((_, at) => at > parent && shapes[at][0] === parent);
    states.forEach((state, at) =>
      chart.state(state, {
        [shapes[at][1] ? 'parallel' : 'states']: childrenOf(at),
        entry: (_, machine) => machine.value[at]++,
        exit: (_, machine) => machine.value[at]--,
      }),
    );
    for (const [from, event, to] of arrows) {
      if (events[event]) chart.transition(states[from], events[event], states[to]);
      else chart.after(states[from], 10, states[to]);
    }
    const machine = chart.start(Agent('Machine', Array(SIZE).fill(0), { aux: 'aux' }), states[0]);

    for (const [event, fails] of moves) {
      if (!events[event]) clock.advance(6);
      else if (fails) {
        const before = States.captureNetwork(network);
        const attempt = () => [chart.dispatch(machine, events[event]), JSON.parse('{')];
        expect(() => network.transaction(attempt)).toThrow(SyntaxError);
        expect(States.captureNetwork(network)).toEqual(before);
      } else {
        const can = chart.can(machine, events[event]);
        expect(chart.dispatch(machine, events[event])).toBe(can);
        taken += can;
      }
      const isActive = (state) => chart.matches(machine, state);
      expect(machine.value).toEqual(states.map((state) => +isActive(state)));
      states.forEach((state, at) => {
        const { length } = childrenOf(at);
        const wanted = isActive(state) ? (shapes[at][1] ? length : Math.min(length, 1)) : 0;
        expect(childrenOf(at).filter(isActive)).toHaveLength(wanted);
      });
      expect(network.getAllAgents()).toHaveLength(1 + chart.getStates(machine).length + clock.pending);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 120 });
  expect(taken).toBeGreaterThan(100);
});
