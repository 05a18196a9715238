/** The rules of docs/semantics.md, as slowly and plainly as they can be written. An end is `[agent, port]`. */
export class NaiveNetwork {
  agents = [];
  wires = [];
  rules = [];
  last;

  on = (agent, port) =>
    this.wires.filter(({ ends }) => ends.some((end) => end[0] === agent && end[1] === port));
  isSingle = ([agent, port]) => !['wait', 'hold'].includes(agent.ports[port]);

  matches({ ends }) {
    const fits = (end, [name, port]) => end[0].name === name && end[1] === port;
    return this.rules.flatMap((rule) => {
      const order = [ends, [ends[1], ends[0]]].find(([a, b]) => fits(a, rule.left) && fits(b, rule.right));
      return order ? [[rule, order[0][0], order[1][0]]] : [];
    });
  }

  drop(wire) {
    this.wires = this.wires.filter((each) => each !== wire);
  }

  remove(agent) {
    this.agents = this.agents.filter((each) => each !== agent);
    this.wires = this.wires.filter(({ ends }) => ends.every((end) => end[0] !== agent));
  }

  connect(...ends) {
    const held = ends.filter(this.isSingle).flatMap((end) => this.on(...end));
    if (held.some((wire) => wire.state === 'structural')) throw new Error('occupied');
    for (const wire of held) if (wire.state === 'spent') this.drop(wire);
    for (const [agent] of ends) if (!this.agents.includes(agent)) this.agents.push(agent);
    this.wires.push({ ends, state: this.matches({ ends }).length ? 'waiting' : 'structural' });
    this.last = undefined;
  }

  giveWay(wire) {
    if (wire.ends.filter(this.isSingle).some((end) => this.on(...end).at(-1) !== wire)) this.drop(wire);
  }

  setRules(rules) {
    this.rules = rules;
    for (const wire of this.wires.filter(({ state }) => state !== 'spent')) {
      wire.state = this.matches(wire).length ? 'waiting' : 'structural';
      if (wire.state === 'structural') this.giveWay(wire);
    }
  }

  step() {
    const repeatable = this.wires.includes(this.last) && this.matches(this.last).length;
    const wire = this.wires.find(({ state }) => state === 'waiting') ?? (repeatable ? this.last : undefined);
    if (!wire) return false;
    const saved = [[...this.agents], [...this.wires], this.agents.map((agent) => agent.value)];
    wire.state = 'spent';
    this.last = wire;
    try {
      for (const [rule, a, b] of this.matches(wire)) {
        const kept = rule.handler(a, b) ?? [a, b];
        for (const agent of [a, b]) if (!kept.includes(agent)) this.remove(agent);
        if (!this.wires.includes(wire)) break;
      }
    } catch (error) {
      [this.agents, this.wires] = saved;
      this.agents.forEach((agent, at) => (agent.value = saved[2][at]));
      this.last = undefined;
      throw error;
    } finally {
      this.giveWay(wire);
    }
    return true;
  }
}

/** One of Lafont's interactions, done on a table of wires between labels such as `3.left`. */
export function naiveCombinatorStep(net) {
  const active = net.wires.find((wire) =>
    wire.every((end) => end.endsWith('.main') && net.names[parseInt(end)] !== 'Free'),
  );
  if (!active) return false;
  net.wires.splice(net.wires.indexOf(active), 1);
  const [a, b] = active.map((end) => parseInt(end));
  const aux = (id) => (net.names[id] === 'Era' ? [] : ['left', 'right']);
  const make = (id) => net.names.push(net.names[id]) - 1;
  if (net.names[a] === net.names[b])
    for (const port of aux(a)) net.wires.push([`${a}.${port}`, `${b}.${port}`]);
  else {
    const copiesOfB = aux(a).map((port) => [make(b), port]);
    const copiesOfA = aux(b).map((port) => [make(a), port]);
    for (const [id, port] of copiesOfB) net.wires.push([`${id}.main`, `${a}.${port}`]);
    for (const [id, port] of copiesOfA) net.wires.push([`${id}.main`, `${b}.${port}`]);
    for (const [x, p] of copiesOfB)
      for (const [y, q] of copiesOfA) net.wires.push([`${x}.${q}`, `${y}.${p}`]);
  }
  // Each port of the pair is now a point where two wires meet, and is smoothed away.
  for (const point of [a, b].flatMap((id) => aux(id).map((port) => `${id}.${port}`))) {
    const meeting = net.wires.filter((wire) => wire.includes(point));
    net.wires = net.wires.filter((wire) => !meeting.includes(wire));
    if (meeting.length === 2) net.wires.push(meeting.flat().filter((end) => end !== point));
  }
  net.names[a] = net.names[b] = undefined;
  return true;
}
