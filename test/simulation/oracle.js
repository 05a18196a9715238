/** Knows what each user saw before and after each thing that they did, and nothing of how the product works. */
import assert from 'node:assert/strict';

const LISTS = [
  'rows',
  'marks',
  'rowNotes',
  'nodes',
  'boxes',
  'cards',
  'words',
  'days',
  'keys',
  'notes',
  'renamed',
  'inbox',
  'late',
  'paid',
];
const DEFAULTS = ['r0', 'c0', 'w0'];

const tokensIn = (seen) => LISTS.flatMap((list) => seen[list]);
const textsIn = (seen) => [...seen.notes, ...seen.rowNotes];

export class Oracle {
  /** Each says that a tab added, removed or nested a token, retitled, liked or advanced. It is `safe` once it must last. */
  facts = DEFAULTS.map((token) => ({ added: token, safe: true }));

  /** The tab that guessed each token that was then refused. */
  refused = new Map();

  /** The tab that used each token of edits that were made in one go. One may have marked something that the next deleted. */
  unseen = new Map();

  /** `merges` if counters and texts are declared as such, and so add up. */
  constructor(merges) {
    this.merges = merges;
  }

  observe(tab, before, after, undoing) {
    const [old, now] = [before, after].map((seen) => new Set(tokensIn(seen)));
    const isOwn = (kind, token) => this.facts.some((fact) => fact.tab === tab && fact[kind] === token);
    // A row's marks come and go with it, and a text that does not merge is one value.
    const follows = (token) =>
      (token.includes('/') && old.has(token.split('/')[0]) !== now.has(token.split('/')[0])) ||
      (!this.merges && [before, after].flatMap(textsIn).includes(token));
    // What is in a node comes back with it, and goes when the user deletes it once more.
    const isCarried = (token, { parents }, test) =>
      parents.some((pair) => pair.startsWith(`${token} `) && test(pair.split(' ')[1]));
    const isDeletedAgain = (token) =>
      !now.has(token) &&
      (this.facts.some((fact) => fact.tab === tab && fact.removed === token && !fact.again) ||
        isCarried(token, before, isDeletedAgain));
    // A node that its user moved into one which another was deleting went with that, and undo takes it back out.
    const isExcused = (kind, token) =>
      this.unseen.get(token.split('/')[1]) === tab ||
      // It may have been undone while its row was deleted, and so unseen.
      (token.includes('/') && isOwn('added', token)) ||
      (kind === 'removed'
        ? isDeletedAgain(token)
        : isOwn('nested', token) || isCarried(token, after, (parent) => !old.has(parent)));
    for (const [kind, opposite, from, to] of [
      ['added', 'removed', now, old],
      ['removed', 'added', old, now],
    ]) {
      for (const token of from) {
        if (to.has(token)) continue;
        assert.ok(kind !== 'added' || this.refused.get(token) !== tab, `${token} was refused, and is back`);
        if (undoing && !follows(token) && !isExcused(kind, token))
          assert.ok(isOwn(opposite, token), `undo ${kind} ${token}, which is another's work`);
        const carried = isCarried(token, before, (parent) => !now.has(parent));
        this.facts.push({
          tab,
          [kind]: token,
          again: undoing,
          carried,
          text: textsIn(after).includes(token),
        });
      }
    }
    for (const pair of after.parents.filter((pair) => !before.parents.includes(pair))) {
      const [nested, parent] = pair.split(' ');
      this.facts.push({ tab, nested, parent });
    }
    if (before.title !== after.title)
      this.facts.push({ tab, title: after.title, over: before.title, again: undoing });
    if (before.likes !== after.likes) this.facts.push({ tab, likes: after.likes - before.likes });
    if (before.stage !== after.stage) this.facts.push({ tab, stage: after.stage });
  }

  refuse(tab, token, wasShown, seen) {
    if (wasShown) this.facts.push({ tab, removed: token, again: true });
    assert.ok(!seen || !tokensIn(seen).includes(token), `${token} was refused, and is still there`);
    this.refused.set(token, tab);
  }

  succeed(tab, heir) {
    for (const fact of this.facts) if (fact.tab === tab) fact.tab = heir;
    for (const [token, user] of this.unseen) if (user === tab) this.unseen.set(token, heir);
  }

  /** Returns a function that says that all which the tab has done so far is safe. */
  promise(tab) {
    const facts = this.facts.filter((fact) => fact.tab === tab);
    return () => facts.forEach((fact) => (fact.safe = true));
  }

  /** Holds at every moment, in every tab. */
  checkSound(seen) {
    const tokens = tokensIn(seen);
    assert.deepEqual(
      tokens.filter((token, at) => tokens.indexOf(token) !== at),
      [],
      'something doubled',
    );
    for (const end of [0, 1]) {
      const ports = seen.wires.map((wire) => wire.split(' ')[end]);
      assert.equal(new Set(ports).size, ports.length, 'a port has two wires');
    }
    assert.equal(seen.welcomes, 1, 'the defaults piled up');
    assert.ok(seen.stage >= 0, 'the machine has no state');
  }

  /** Holds once all is saved and delivered. Returns how many safe facts it checked. */
  checkFinal(seen) {
    const { facts } = this;
    const present = new Set(tokensIn(seen));
    const about = (kind, token) => facts.filter((fact) => fact[kind] === token);
    for (const token of present)
      assert.ok(
        about('added', token).length || this.unseen.has(token.split('/')[1]),
        `${token} came from nowhere`,
      );
    for (const { added, removed, safe, text, carried } of facts) {
      if (!safe || (text && !this.merges)) continue;
      if (
        added &&
        ![added.split('/')[0], ...this.around(added)].some((token) => about('removed', token).length)
      )
        assert.ok(present.has(added) || this.mayLackRow(added, present), `${added} was saved, and is lost`);
      if (
        removed &&
        // Another user may have moved it out of what was deleted.
        !carried &&
        !removed.includes('/') &&
        about('added', removed).length === 1 &&
        !about('added', removed)[0].text
      )
        assert.ok(!present.has(removed), `${removed} was deleted, and is back`);
    }
    const titles = facts.filter((fact) => fact.title);
    if (!titles.some(({ again }) => again))
      assert.ok(
        !titles.some(({ over, safe }) => safe && over === seen.title),
        `the title is ${seen.title}, which was overwritten`,
      );
    if (facts.some(({ stage, safe }) => stage && safe))
      assert.ok(seen.stage > 0, 'the machine started again');
    if (this.merges) {
      const sum = (test) =>
        facts.reduce((total, fact) => total + (fact.likes && test(fact) ? fact.likes : 0), 0);
      const [least, most] = [sum((f) => f.safe || f.likes < 0), sum((f) => f.safe || f.likes > 0)];
      assert.ok(seen.likes >= least && seen.likes <= most, `${seen.likes} likes, not ${least} to ${most}`);
    }
    return facts.filter(({ safe }) => safe).length - DEFAULTS.length;
  }

  /** A node and all that it has been put inside. Deleting any of them deletes it, even if the user never saw it there. */
  around(token) {
    const found = new Set([token]);
    for (const inner of found)
      for (const { nested, parent } of this.facts) if (nested === inner) found.add(parent);
    return found;
  }

  /** A mark cannot outlast a row that was itself never safe. */
  mayLackRow(token, present) {
    return token.includes('/') && !present.has(token.split('/')[0]);
  }
}
