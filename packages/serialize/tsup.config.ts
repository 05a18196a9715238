import { library } from '../../tooling/tsup.ts';

export default library({ index: 'src/index.ts', storage: 'src/storage/index.ts', file: 'src/file.ts' });
