import { library } from '../../tooling/tsup.ts';

export default library({
  index: 'src/index.ts',
  history: 'src/history/index.ts',
  internal: 'src/internal.ts',
});
