import { ActionRule, Agent, Network } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { expect, test } from 'vitest';
import { createNetwork, fromAgent, intoAgent, intoRule } from './index.ts';

test('a port feeds an agent, one undo step a message', () => {
  const list = Agent('List', []);
  const history = Network('core', [list]).registerPlugin(undoRedo());
  const port = createNetwork().createPort(
    intoAgent(list, ({ value }, item) => [value.push(item), value.push('and')]),
  );
  const item = { id: 1 };
  port(item);
  item.id = 2;
  port(item);
  history.undo();
  expect(list.value).toEqual([{ id: 1 }, 'and']);
});

test('a port feeds a rule, and no carrier stays', () => {
  const [counter, Add] = [Agent('Counter', 0), Agent.factory('Add')];
  const net = Network('core', [counter]);
  const port = createNetwork().createPort(intoRule(counter.ports.main, Add));
  expect(() => port(1)).toThrow('No rule matches');
  net.addRule(ActionRule(counter.ports.main, Add.ports.main, (a, b) => void (a.value += b.value)));
  port(2);
  port(3);
  expect([counter.value, net.getAllAgents().length]).toEqual([5, 1]);
});

test('an agent feeds a port after each commit, until its scope ends', () => {
  const user = Agent('User', { age: 1 });
  const net = Network('core', [user]);
  const zero = createNetwork();
  const seen = [];
  zero.run(() =>
    fromAgent(
      user,
      zero.createPort(({ age }) => seen.push(age)),
      { immediate: true },
    ),
  );
  net.transaction(() => [user.value.age++, user.value.age++]);
  expect(() => net.transaction(() => [user.value.age++, JSON.parse('{')])).toThrow(SyntaxError);
  zero.dispose();
  user.value.age++;
  expect(seen).toEqual([1, 3]);
});

test('two agents bridged both ways settle', () => {
  const [a, b] = [Agent('A', { n: 0 }), Agent('B', { n: 0 })];
  fromAgent(a, intoAgent(b));
  fromAgent(b, intoAgent(a));
  a.value.n++;
  b.value.n++;
  expect([a.value, b.value]).toEqual([{ n: 2 }, { n: 2 }]);
});
