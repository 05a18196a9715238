import { ActionRule, Agent, Network, RewriteRule } from '@annette/core';

export const Account = Agent.factory('Account', { ports: { main: 'main', bonus: 'aux' } });
export const Deposit = Agent.factory('Deposit');
export const Double = Agent.factory('Double');

export function bank(balance = 0) {
  const account = Account({ balance }, { id: 'account' });
  const deposit = (account, deposit) => ((account.value.balance += deposit.value), [account]);
  const double = (account) => ((account.value.balance *= 2), [account]);
  const network = Network(
    'bank',
    [account],
    [
      ActionRule(Account.ports.main, Deposit.ports.main, deposit, 'deposit'),
      ActionRule(Account.ports.bonus, Double.ports.main, double, 'double'),
    ],
  );
  return {
    network,
    account,
    deposit: (amount) => network.connectPorts(account.ports.main, Deposit(amount).ports.main),
    double: () => network.connectPorts(account.ports.bonus, Double().ports.main),
  };
}

const Add = Agent.factory('Add', { ports: { main: 'main', y: 'aux', out: 'aux' } });
const S = Agent.factory('S', { ports: { main: 'main', x: 'aux' } });
const Z = Agent.factory('Z');
const to = (newAgentTemplateId, newPortName) => ({ newAgentTemplateId, newPortName });

const addition = [
  RewriteRule(
    Add.ports.main,
    Z.ports.main,
    { portMapAgent1: { out: { joinAgent: 1, joinPortName: 'y' } } },
    'add zero',
  ),
  RewriteRule(
    Add.ports.main,
    S.ports.main,
    {
      newAgents: [
        { name: 'S', _templateId: 's' },
        { name: 'Add', _templateId: 'add' },
      ],
      internalConnections: [
        { agent1TemplateId: 's', port1Name: 'x', agent2TemplateId: 'add', port2Name: 'out' },
      ],
      portMapAgent1: { out: to('s', 'main'), y: to('add', 'y') },
      portMapAgent2: { x: to('add', 'main') },
    },
    'add one',
  ),
];

/** Adds a sum in unary to a network. A term is a number, or a pair of terms to add. */
export function addSum(network, term) {
  const build = (term) => {
    if (Array.isArray(term)) {
      const add = Add();
      network.connectPorts(add.ports.main, build(term[0]));
      network.connectPorts(add.ports.y, build(term[1]));
      return add.ports.out;
    }
    let port = Z().ports.main;
    for (let count = 0; count < term; count++) {
      const s = S();
      network.connectPorts(s.ports.x, port);
      port = s.ports.main;
    }
    return port;
  };
  addition.forEach((rule) => network.addRule(rule));
  network.connectPorts(network.addAgent(Agent('Result', undefined)).ports.main, build(term));
  return network;
}

/** What the Svelte package calls a reactor: one agent with the id `state`. */
export function reactor(value) {
  const agent = Agent('State', value, undefined, { id: 'state' });
  return { network: Network('reactor', [agent]), state: agent.value, agent };
}
