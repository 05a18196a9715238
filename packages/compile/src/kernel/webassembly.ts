/** Encodes a procedure as a module that imports `env.memory` and exports `run`. Binaryen would add megabytes for this one page. */
import type { Code, Operand, Operator, Procedure } from './code.ts';

const Op = {
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  brTable: 0x0e,
  get: 0x20,
  set: 0x21,
  load: 0x28,
  store: 0x36,
  const: 0x41,
  f64Ge: 0x66,
  f64Abs: 0x99,
  f64Mul: 0xa2,
  toF64: 0xb7,
} as const;
const EMPTY = 0x40;
const I32 = 0x7f;
const WORD_ALIGNED = 2;

// prettier-ignore
const OPCODES: Record<Exclude<Operator, 'overflows'>, number> = {
  '==': 0x46, '!=': 0x47, '<': 0x48, '>': 0x4a, '<=': 0x4c, '>=': 0x4e,
  '+': 0x6a, '-': 0x6b, '*': 0x6c, '/': 0x6d, '%': 0x6f,
  '&': 0x71, '|': 0x72, '^': 0x73, '<<': 0x74, '>>': 0x75, '>>>': 0x76,
};

/** Signed LEB128, which for a number that is not negative is valid unsigned LEB128 too. */
function leb(value: number): number[] {
  const rest = value >> 7;
  const done = rest === (value & 0x40 ? -1 : 0);
  return done ? [value & 0x7f] : [(value & 0x7f) | 0x80, ...leb(rest)];
}

const sized = (bytes: number[]): number[] => leb(bytes.length).concat(bytes);
const name = (text: string): number[] => sized(Array.from(text, (letter) => letter.charCodeAt(0)));

function encodeBody({ locals, body }: Procedure): number[] {
  const out = [1, ...leb(locals), I32];
  /** The label of each open block, innermost last. */
  const open: (number | undefined)[] = [];

  const operand = (value: Operand): void => {
    if (typeof value === 'number') out.push(Op.const, ...leb(value));
    else if ('local' in value) out.push(Op.get, ...leb(value.local));
    else if ('base' in value) {
      operand(value.base);
      out.push(Op.load, WORD_ALIGNED, ...leb(value.offset));
    } else if (value[0] === 'overflows') {
      for (const factor of [value[1], value[2]]) {
        operand(factor);
        out.push(Op.toF64);
      }
      out.push(Op.f64Mul, Op.f64Abs, Op.const, ...leb(2 ** 30), Op.toF64, Op.f64Ge);
    } else {
      operand(value[1]);
      operand(value[2]);
      out.push(OPCODES[value[0]]);
    }
  };
  const begin = (opcode: number, label?: number): void => {
    out.push(opcode, EMPTY);
    open.push(label);
  };
  const end = (): void => {
    out.push(Op.end);
    open.pop();
  };
  const statement = (code: Code): void => {
    if ('set' in code) {
      const target = code.set;
      if ('base' in target) operand(target.base);
      operand(code.to);
      out.push(
        ...('base' in target
          ? [Op.store, WORD_ALIGNED, ...leb(target.offset)]
          : [Op.set, ...leb(target.local)]),
      );
    } else if ('jump' in code) out.push(Op.br, ...leb(open.length - 1 - open.lastIndexOf(code.jump)));
    else if ('when' in code) {
      operand(code.when);
      begin(Op.if);
      code.yes.forEach(statement);
      if (code.no.length) out.push(Op.else);
      code.no.forEach(statement);
      end();
    } else if ('on' in code) {
      const { arms } = code;
      const table: (number | undefined)[] = [];
      arms.forEach(({ cases }, index) => cases.forEach((each) => (table[each] = index)));
      for (let depth = 0; depth <= arms.length; depth++) begin(Op.block);
      operand(code.on);
      out.push(Op.brTable, ...leb(table.length));
      for (const target of [...table, undefined]) out.push(...leb(target ?? arms.length));
      for (const arm of arms) {
        end();
        arm.body.forEach(statement);
      }
      end();
    } else {
      begin(Op[code.scope], code.label);
      code.body.forEach(statement);
      end();
    }
  };
  body.forEach(statement);
  out.push(Op.end);
  return out;
}

export function toWebAssembly(procedure: Procedure): Uint8Array<ArrayBuffer> {
  const section = (id: number, onlyEntry: number[]): number[] => [id].concat(sized([1].concat(onlyEntry)));
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const type = section(1, [0x60, 0, 0]);
  const memory = section(2, [...name('env'), ...name('memory'), 0x02, 0, 0]);
  const signature = section(3, [0]);
  const exported = section(7, [...name('run'), 0x00, 0]);
  return new Uint8Array(
    header.concat(type, memory, signature, exported, section(10, sized(encodeBody(procedure)))),
  );
}
