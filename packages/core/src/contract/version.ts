import { fail } from '../errors.ts';

/** The number of this contract. Any change that a package built earlier would notice raises it, and the minor version. */
export const CONTRACT = 2;

/** The build puts a call of this at the top of each package, with the number that it was built against. */
export function checkCore(name: string, contract: number): void {
  if (contract === CONTRACT) return;
  fail(
    'version-mismatch',
    `${name} was built for ${contract > CONTRACT ? 'a newer' : 'an older'} @annette/core than the one installed. ` +
      'Update all @annette packages together.',
  );
}
