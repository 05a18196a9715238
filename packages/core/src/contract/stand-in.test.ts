import { expect, test } from 'vitest';
import { ActionRule, Agent, Network } from '../index.ts';
import { StandIns } from '../internal.ts';

test('a successor takes the place, the wires and the turn of its stand-in', () => {
  const [Log, Note] = [Agent.factory('Log'), Agent.factory('Note')];
  const heard = [];
  const rule = ActionRule(
    Log.ports.main,
    Note.ports.main,
    (log, note) => void heard.push(log.value + note.value),
  );
  const standIn = Log('old', { id: 'log' });
  const network = Network('n', [standIn], [rule]);
  network.connectPorts(standIn.ports.main, Note(1).ports.main);
  network.connectPorts(Log('other').ports.main, Note(2).ports.main);
  StandIns.onSuccessor(standIn, (successor) => (StandIns.replaceAgent(standIn, successor), true));
  const successor = network.addAgent(Log('new', { id: 'log' }));
  network.reduce();
  expect([heard, network.getAllAgents()[0] === successor]).toEqual([['new1', 'other2'], true]);
  expect(() => network.addAgent(Log('third', { id: 'log' }))).toThrow('already');
});

test('an id that this process made is told from one that was given', () => {
  const agents = [Agent('A', 0), Agent('A', 0, undefined, { id: 'A-abc-1' })];
  expect(agents.map(StandIns.hasMadeId)).toEqual([true, false]);
});
