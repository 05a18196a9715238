import { ActionRule, Agent, effect, Network } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import assert from 'node:assert/strict';
import { compiledQuicksort } from './compiled.js';
import { quicksort } from './quicksort.js';

const format = (number) => Math.round(number).toLocaleString('en');

console.log('1. A counter: two agents, one rule, an effect and undo');
const counter = Agent('Counter', 0);
const add = Agent('Add', 5);
const net = Network('counter', [counter, add]);
net.addRule(ActionRule(counter.ports.main, add.ports.main, (total, by) => void (total.value += by.value)));
const history = net.registerPlugin(undoRedo());

let doing = 'start';
effect(() => console.log(`   ${doing.padEnd(20)} counter = ${counter.value}`));
doing = 'connect and reduce';
for (let click = 0; click < 2; click++) {
  net.transaction(() => {
    net.connectPorts(counter.ports.main, add.ports.main);
    net.reduce();
  });
}
doing = 'undo';
history.undo();

/** Sorts random numbers, checks the result, and returns the interactions a second. */
function show(sort, length) {
  const numbers = Array.from({ length }, () => Math.floor(Math.random() * 1_000_000));
  const { sorted, interactions, seconds } = sort(numbers);
  assert.deepEqual(
    sorted,
    numbers.toSorted((a, b) => a - b),
  );
  console.log(`   ${sorted.slice(0, 4).join(', ')} ... ${sorted.slice(-2).join(', ')}: order checked`);
  console.log(
    `   ${format(interactions)} interactions in ${seconds.toFixed(2)} s, ${format(interactions / seconds)} a second`,
  );
  return interactions / seconds;
}

console.log('\n2. A pure net: quicksort of 10,000 numbers by four rewrite rules');
const core = show(quicksort, 10_000);

console.log('\n3. The same four rules in the textbook notation, compiled: 200,000 numbers');
const compiled = show(compiledQuicksort, 200_000);
console.log(`   ${format(compiled / core)} times the rate above, where the rules are functions`);
