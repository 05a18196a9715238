import type { Journal } from '../journal/journal.ts';
import { beforeCommit, type Checked } from '../journal/transaction.ts';
import { Kind, type Root, ValueNode } from '../values/node.ts';
import { warnOnce } from '../warn.ts';
import type { AgentNode } from './agent-node.ts';

type Holder = Parameters<Root['retook']>[0];

/** The node above an agent's value, and all that values know of the agent. */
export class AgentRoot extends ValueNode implements Root, Checked {
  shares = false;
  /** Who else was given a plain object of this value, until it is known whether the two are in one network. */
  declare rival?: Holder;
  /** Added by a library as part of setting up, though not by a local change. */
  declare declared?: boolean;
  declare private validate?: (agent: AgentNode) => void;

  constructor(readonly target: AgentNode) {
    super(target, Kind.Object);
    this.root = this;
  }

  get journal(): Journal | undefined {
    return this.target.net?.journal;
  }

  get holds(): boolean {
    return !this.target.released;
  }

  get isChecked(): boolean {
    return !!this.target.net?.kinds?.get(this.target.name)?.validate;
  }

  changed(): void {
    // Kept, since the agent may have left by the time of the check.
    const validate = this.target.net?.kinds?.get(this.target.name)?.validate;
    if (!validate) return;
    this.validate = validate;
    beforeCommit(this);
  }

  check(): void {
    this.validate?.(this.target);
  }

  retook(rival: Holder | undefined): void {
    const { journal } = this;
    this.rival = journal ? undefined : rival;
    if (!journal || !rival?.journal || rival.journal === journal) return;
    warnOnce(
      'shared',
      `${this.target.name} was given an object that another network has taken over, so each sees the other's writes. ` +
        'Pass { copy: true } to Agent(), or to share it, the value as the other agent gives it.',
    );
  }
}
