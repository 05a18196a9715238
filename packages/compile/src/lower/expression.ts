import { refuse } from '../notation/lexer.ts';
import type { Syntax } from '../notation/syntax.ts';
import type { Expression } from '../program.ts';

/** `variables` numbers the integer variables in scope. */
export function lowerExpression(node: Syntax, variables: ReadonlyMap<string, number>): Expression {
  switch (node.type) {
    case 'number':
      return node.value;
    case 'binary':
      return [node.operator, lowerExpression(node.left, variables), lowerExpression(node.right, variables)];
    case 'rand':
      return ['rand', lowerExpression(node.bound, variables)];
    case 'name':
      return [
        'variable',
        variables.get(node.name) ??
          refuse(
            node.at,
            'not-an-integer',
            `"${node.name}" is not an integer variable. Match it as "int ${node.name}", or use an agent such as Add.`,
          ),
      ];
    default: {
      const constant = node.at.type === 'Name' && node.type === 'agent' && !node.args.length;
      const hint = constant ? ` If ${node.name} is a constant, define it above with "const".` : '';
      return refuse(node.at, 'not-an-integer', `Arithmetic needs an integer here.${hint}`);
    }
  }
}
