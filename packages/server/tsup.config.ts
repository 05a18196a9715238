import { library } from '../../tooling/tsup.ts';

export default library({ index: 'src/index.ts', main: 'src/main.ts' }, { dts: { entry: 'src/index.ts' } });
