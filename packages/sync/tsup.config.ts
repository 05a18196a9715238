import { library } from '../../tooling/tsup.ts';

export default library({
  index: 'src/index.ts',
  client: 'src/client/index.ts',
  updaters: 'src/updaters/index.ts',
});
