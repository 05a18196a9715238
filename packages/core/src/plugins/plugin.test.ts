import { expect, test } from 'vitest';
import { ActionRule, Agent, BasePlugin, createPluginNetwork, Network } from '../index.ts';
import { Capabilities } from '../internal.ts';

const types = [
  'rule-added',
  'rule-removed',
  'rule-applied',
  'agent-added',
  'agent-removed',
  'connection-added',
  'connection-removed',
];

class Witness extends BasePlugin {
  log = [];

  initialize(network) {
    super.initialize(network);
    for (const type of types) {
      this.network.addEventListener(type, ({ data }) =>
        this.log.push(`${type} ${(data.rule ?? data.agent ?? data.connection).name}`),
      );
    }
  }
}

test('events include what rules do, and stop with the plugin', () => {
  const witness = new Witness({ id: 'witness' });
  const net = createPluginNetwork('events', [witness]);
  const [a, b] = [Agent('A', 0), Agent('B', 0)];
  net.addRule(ActionRule(a.ports.main, b.ports.main, (a) => [a, Agent('C', 0)], 'swap'));
  net.connectPorts(a.ports.main, b.ports.main, 'wire');
  net.step();
  net.removeRule('swap');
  expect(net.getPlugin('witness')).toBe(witness);
  expect(net.unregisterPlugin('witness')).toBe(true);
  net.removeAgent(a);
  expect(witness.log).toEqual([
    'rule-added swap',
    'agent-added A',
    'agent-added B',
    'connection-added wire',
    'rule-applied swap',
    'agent-added C',
    'agent-removed B',
    'connection-removed wire',
    'rule-removed swap',
  ]);
  expect(() => witness.network).toThrow(/Register it first/);
});

test('a taken id and an unknown event are refused', () => {
  const net = createPluginNetwork('strict', [new Witness({ id: 'one' })]);
  expect(() => net.registerPlugin(new Witness({ id: 'one' }))).toThrow(/"one" is registered already/);
  expect(() => net.addEventListener('agent-add', () => {})).toThrow(/no event "agent-add"/);
});

test('dispose shuts plugins down newest first, past one that throws', () => {
  const net = Network('ending');
  const log = [];
  for (const name of ['a', 'b']) {
    net.registerPlugin({
      initialize() {},
      shutdown() {
        log.push(name);
        throw new Error(name);
      },
    });
  }
  expect(() => net.dispose()).toThrow('b');
  expect(log).toEqual(['b', 'a']);
});

test('devtools hear of live networks, whichever came first', () => {
  const [gone, early, late] = ['gone', 'early', 'late'].map((name) => Network(name));
  const heard = [];
  Capabilities.announce(gone);
  Capabilities.announce(early);
  gone.dispose();
  const stop = Capabilities.onAnnounce((network) => heard.push(network.name));
  Capabilities.announce(late);
  stop();
  Capabilities.announce(Network('unheard'));
  expect(heard).toEqual(['early', 'late']);
});
