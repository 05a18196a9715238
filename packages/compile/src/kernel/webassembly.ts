/** Encodes a module that imports `env.memory` and exports its last procedure as `run`. Binaryen would add megabytes for this one page. */
import type { Address, Code, FloatOperator, Local, Operand, Operator, Procedure, Unary } from './code.ts';

const Op = {
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  brTable: 0x0e,
  call: 0x10,
  get: 0x20,
  set: 0x21,
  const: 0x41,
  floatConst: 0x44,
} as const;
const EMPTY = 0x40;
const I32 = 0x7f;
const F64 = 0x7c;
/** The opcodes that load and store, and the alignment as a power of 2. */
const ACCESS = { word: [0x28, 0x36, 2], half: [0x2f, 0x3b, 1], float: [0x2b, 0x39, 3] } as const;

// prettier-ignore
const OPCODES: Record<Exclude<Operator, 'overflows'> | FloatOperator | Unary, number> = {
  '==': 0x46, '!=': 0x47, '<': 0x48, '>': 0x4a, '<=': 0x4c, '>=': 0x4e,
  '+': 0x6a, '-': 0x6b, '*': 0x6c, '/': 0x6d, '%': 0x6f,
  '&': 0x71, '|': 0x72, '^': 0x73, '<<': 0x74, '>>': 0x75, '>>>': 0x76,
  'f==': 0x61, 'f!=': 0x62, 'f<': 0x63, 'f>': 0x64, 'f<=': 0x65, 'f>=': 0x66,
  'f+': 0xa0, 'f-': 0xa1, 'f*': 0xa2, 'f/': 0xa3, abs: 0x99, trunc: 0x9d, toInt: 0xaa, toFloat: 0xb7,
};

/** Signed LEB128, which for a number that is not negative is valid unsigned LEB128 too. */
function leb(value: number): number[] {
  const rest = value >> 7;
  const done = rest === (value & 0x40 ? -1 : 0);
  return done ? [value & 0x7f] : [(value & 0x7f) | 0x80, ...leb(rest)];
}

const sized = (bytes: number[]): number[] => leb(bytes.length).concat(bytes);
const name = (text: string): number[] => sized(Array.from(text, (letter) => letter.charCodeAt(0)));

function floatBytes(value: number): Uint8Array {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value, true);
  return new Uint8Array(view.buffer);
}

function encodeBody({ locals, floats, body }: Procedure): number[] {
  const out = [2, ...leb(locals), I32, ...leb(floats), F64];
  /** The label of each open block, innermost last. */
  const open: (number | undefined)[] = [];

  const emit = (opcode: number, immediate: number): void => {
    out.push(opcode);
    if (immediate >= 0 && immediate < 64) out.push(immediate);
    else out.push(...leb(immediate));
  };
  const indexOf = ({ local, float }: Local): number => (float ? locals + local : local);
  const access = ({ as, offset }: Address, store: 0 | 1): void => {
    const codes = ACCESS[as ?? 'word'];
    out.push(codes[store]);
    emit(codes[2], offset);
  };
  const operand = (value: Operand): void => {
    if (typeof value === 'number') emit(Op.const, value);
    else if ('local' in value) emit(Op.get, indexOf(value));
    else if ('real' in value) out.push(Op.floatConst, ...floatBytes(value.real));
    else if ('base' in value) {
      operand(value.base);
      access(value, 0);
    } else if (value[0] === 'overflows')
      operand(['f>=', ['abs', ['f*', ['toFloat', value[1]], ['toFloat', value[2]]]], { real: 2 ** 30 }]);
    else {
      operand(value[1]);
      if (value.length === 3) operand(value[2]);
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
      if ('base' in target) access(target, 1);
      else emit(Op.set, indexOf(target));
    } else if ('jump' in code) emit(Op.br, open.length - 1 - open.lastIndexOf(code.jump));
    else if ('call' in code) emit(Op.call, code.call);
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

export function toWebAssembly(procedures: readonly Procedure[]): Uint8Array<ArrayBuffer> {
  const section = (id: number, entries: number[][]): number[] =>
    [id].concat(sized(leb(entries.length).concat(...entries)));
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const type = section(1, [[0x60, 0, 0]]);
  const memory = section(2, [[...name('env'), ...name('memory'), 0x02, 0, 0]]);
  const signatures = section(
    3,
    procedures.map(() => [0]),
  );
  const exported = section(7, [[...name('run'), 0x00, ...leb(procedures.length - 1)]]);
  const bodies = section(
    10,
    procedures.map((each) => sized(encodeBody(each))),
  );
  return new Uint8Array(header.concat(type, memory, signatures, exported, bodies));
}
