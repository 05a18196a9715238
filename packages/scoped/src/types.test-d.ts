import { Agent as CoreAgent, atom, type NetworkLike, type Readable } from '@annette/core';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { consume, createNetwork, createTopologyStateMachine, pair, spawn, transform } from './index.ts';

const app = createNetwork('types');
const { Agent, Port, rules, withConnections, fnAgent, storyline, derived } = app;
const Plain = Agent.factory<'Counter', number>('Counter');
const Label = Agent.factory<string>('Label', { ports: { main: Port.main(), aux: Port.aux('aux') } });
const Counter = withConnections(Plain, {
  add: (counter, by: number) => void (counter.value += by),
  bump: (counter, by = 1) => void (counter.value += by),
  read: (counter) => counter.value,
  close: consume((counter, _reason: string) => expectTypeOf(counter.value).toBeNumber(), 'left'),
  twin: spawn((counter) => Plain(counter.value)),
  rename: transform((counter) => Label(counter.value.toFixed())),
  measure: pair(Label, (counter, label) => void (counter.value = label.value.length)),
  swallow: pair(
    Label,
    consume((counter, label) => void (counter.value = label.value.length)),
  ),
});

test('methods are typed from their definitions', () => {
  const counter = Counter(0);
  expectTypeOf(app).toExtend<NetworkLike>();
  expectTypeOf(counter.name).toEqualTypeOf<'Counter'>();
  expectTypeOf(counter.add).toEqualTypeOf<(by: number) => void>();
  expectTypeOf(counter.read()).toEqualTypeOf<number | undefined>();
  expectTypeOf(counter.close).parameters.toEqualTypeOf<[string]>();
  counter.bump();
  counter.bump(2);
  counter.measure('text');
  counter.measure(Label('text'));
  // @ts-expect-error A label holds text.
  counter.measure(1);
  // @ts-expect-error The argument is missing.
  counter.add();
  // @ts-expect-error There is no such method.
  counter.subtract();
  const more = withConnections(Counter, { twice: (self) => self.add(self.value) })(1);
  more.twice();
  more.add(1);
});

test('rules know their agents and ports', () => {
  rules.when(Counter, CoreAgent.factory<'Note', string>('Note')).consume((counter, note) => {
    counter.add(note.value.length);
  });
  rules.when(Counter, Label).consume('both', (counter) => expectTypeOf(counter.value).toBeNumber());
  // @ts-expect-error A counter has only a main port.
  rules.when(Counter, Label).on('aux', 'main');
  const Add = fnAgent(
    Counter,
    'Add',
    consume((counter, add) => {
      counter.value += add.value;
    }),
  );
  expectTypeOf(Add(1).value).toBeNumber();
  const Measure = fnAgent(Counter, 'Measure', (counter, text: CoreAgent<string, string>) => {
    counter.value = text.value.length;
  });
  expectTypeOf(Measure('a').value).toBeString();
});

test('a schema gives the type of the value', () => {
  const User = Agent.factory('User', { schema: z.object({ age: z.number() }) });
  expectTypeOf(User({ age: 1 }).value).toEqualTypeOf<{ age: number }>();
  // @ts-expect-error The age is a number.
  User({ age: '1' });
});

test('derived values', () => {
  expectTypeOf(derived([Counter(1), atom('a')], (count, text) => text.repeat(count))).toEqualTypeOf<
    Readable<string>
  >();
  expectTypeOf(derived(Counter(1), (count) => count + 1).value).toBeNumber();
});

test('storylines', () => {
  const story = storyline(Counter, function* (counter, { spawn }) {
    yield* counter.add(1);
    const label = yield* spawn(Label, 'a');
    yield* counter.measure(label);
    // @ts-expect-error It adds numbers.
    yield* counter.add('1');
    return label;
  });
  expectTypeOf(story.apply(Counter(0)).value).toBeString();
});

test('machines', () => {
  const chart = createTopologyStateMachine<{ tries: number }>(app);
  const Idle = chart.state('Idle');
  const Busy = chart.state<{ url: string }>('Busy', {
    entry: (busy, machine) => machine.value.tries + busy.value.url,
  });
  const Fetch = Agent.factory<string>('Fetch');
  const Cancel = Agent.factory<null>('Cancel');
  chart.transition(Idle, Fetch, Busy, { mapValue: (_, event) => ({ url: event.value }) });
  // @ts-expect-error Busy needs a url.
  chart.transition(Idle, Fetch, Busy, { mapValue: () => ({ attempt: 1 }) });
  chart.after(Busy, (busy) => busy.value.url.length, null, { action: (_, machine) => machine.value.tries++ });
  const machine = chart.start(Agent('Loader', { tries: 0 }, { aux: 'aux' }), Idle);
  chart.dispatch(machine, Cancel);
  chart.dispatch(machine, Fetch, '/');
  // @ts-expect-error A fetch needs its text.
  chart.dispatch(machine, Fetch);
  expectTypeOf(chart.getState(machine, Busy)?.value.url).toEqualTypeOf<string | undefined>();
});

test('history, wildcards, several targets and invocations of a built chart', () => {
  const chart = createTopologyStateMachine<{ tries: number }>(app);
  const [Idle, Busy] = [chart.state('Idle', { tags: ['calm'] }), chart.state<{ url: string }>('Busy')];
  const Loaded = Agent.factory<number>('Loaded');
  chart.transition('*', Loaded, chart.history(Busy, { deep: true }), {
    action: (_, event, machine) => (machine.value.tries = event.value),
  });
  chart.transition(Busy, 'key.*', [Busy, Idle], { mapValue: (busy) => ({ url: busy.value.url }) });
  // @ts-expect-error The first target needs a url.
  chart.transition(Idle, '*', [Busy, Idle], { mapValue: () => 1 });
  // @ts-expect-error An event is a factory or a wildcard.
  chart.transition(Idle, 'Loaded', Busy);
  chart.invoke(Busy, async (busy) => busy.value.url.length, { done: Loaded });
  // @ts-expect-error Loaded carries a number.
  chart.invoke(Busy, async (busy) => busy.value.url, { done: Loaded });
  chart.invoke(Busy, (_, machine, { send }) => send(Loaded, machine.value.tries));
  chart.invoke(Busy, (busy, _, { signal }) => fetch(busy.value.url, { signal }));
  chart.done(Busy, Idle, { guard: (_, __, output) => output === 1 });
});
