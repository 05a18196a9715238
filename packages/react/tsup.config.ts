import { library } from '../../tooling/tsup.ts';

// One file for each format, so that the directive stays the first statement.
export default library({ index: 'src/index.ts' }, { splitting: false, banner: { js: "'use client';" } });
