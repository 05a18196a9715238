import { transformAsync } from '@babel/core';
import { createRequire } from 'node:module';
import { project, typeTests } from '../../tooling/vitest.ts';

const compiler = createRequire(import.meta.url).resolve('babel-plugin-react-compiler');

export default project({
  oxc: { jsx: { runtime: 'automatic', development: false } },
  plugins: [
    {
      name: 'react-compiler',
      enforce: 'pre',
      async transform(code, filename) {
        if (!filename.endsWith('.compiled.jsx')) return;
        const plugins = [[compiler, { panicThreshold: 'all_errors' }]];
        return (await transformAsync(code, { filename, plugins, parserOpts: { plugins: ['jsx'] } })).code;
      },
    },
  ],
  test: { environment: 'happy-dom', typecheck: typeTests },
});
