import { edit, useAgent, useTextBinding, useValue } from '@annette/react';
import { Handle, type NodeProps, Position } from '@xyflow/react';
import { memo, type ReactNode, useState } from 'react';
import { app, type Kind, KINDS, leadsTo, type Node, resultOf } from './model.ts';

const SIGNS: Partial<Record<Kind, string>> = { Add: 'a + b', Multiply: 'a × b' };

function NumberField({ node }: { node: Node }) {
  const number = useAgent(node, (value) => value.number);
  // What is half typed, such as "-", is no number yet.
  const [draft, setDraft] = useState<{ text: string; number: number }>();
  const isNumber = (text: string) => !!text.trim() && Number.isFinite(Number(text));
  const text = draft?.number === number ? draft.text : String(number);
  const type = (text: string) => {
    const typed = isNumber(text) ? Number(text) : number;
    setDraft({ text, number: typed });
    edit(node, (value) => void (value.number = typed));
  };
  return (
    <input
      className={text.length > 8 ? 'result long nodrag' : 'result nodrag'}
      aria-invalid={!isNumber(text)}
      aria-label="Value"
      inputMode="decimal"
      value={text}
      onChange={({ target }) => type(target.value)}
      onBlur={() => setDraft(undefined)}
    />
  );
}

function Result({ node }: { node: Node }) {
  const result = useValue(resultOf(node));
  const isInLoop = useValue(() => Number.isNaN(resultOf(node).value) && leadsTo(node, node));
  // Rounding hides the noise in 0.1 + 0.2, and must not touch a whole number.
  const text = isInLoop ? 'Loop' : String(Number.isInteger(result) ? result : Number(result.toPrecision(15)));
  return <output className={text.length > 8 ? 'result long' : 'result'}>{text}</output>;
}

function Operator({ node }: { node: Node }) {
  const kind = node.name as Kind;
  const { inputs } = KINDS[kind];
  return (
    <>
      <header>
        <input className="nodrag" aria-label="Label" placeholder={kind} {...useTextBinding(node, 'text')} />
        <span>{SIGNS[kind]}</span>
      </header>
      {inputs.length ? <Result node={node} /> : <NumberField node={node} />}
      {inputs.map((id, at) => (
        <Handle key={id} id={id} type="target" position={Position.Left} style={{ top: `${35 + at * 35}%` }} />
      ))}
      <Handle type="source" position={Position.Right} />
    </>
  );
}

function Note({ node }: { node: Node }) {
  return <textarea className="nodrag nowheel" aria-label="Note" {...useTextBinding(node, 'text')} />;
}

const forAgent = (View: (props: { node: Node }) => ReactNode) =>
  memo(function AgentView({ id }: NodeProps) {
    const node = useValue(() => app.getAgent(id) as Node | undefined);
    return node && <View node={node} />;
  });

const operator = forAgent(Operator);
export const nodeTypes = { Number: operator, Add: operator, Multiply: operator, Note: forAgent(Note) };
