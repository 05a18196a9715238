import { library } from '../../tooling/tsup.ts';

const entries = { index: 'src/index.ts', node: 'src/node.ts' };

export default library(
  { ...entries, inet: 'src/cli/inet.ts', thread: 'src/workers/thread.ts' },
  { dts: { entry: entries }, shims: true },
);
