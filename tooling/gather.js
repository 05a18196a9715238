/**
 * npm can install only the root of a git repository. So there, this builds `annette` and the packages that it gathers
 * into one folder, in which they import each other by path. pnpm runs it too as it sets the workspace up, and then it does nothing.
 */
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';

const root = resolve(import.meta.dirname, '..');
const manifestOf = (folder) => JSON.parse(readFileSync(`${root}/packages/${folder}/package.json`, 'utf8'));
const OURS = /(\bfrom\s*|\bimport\s*\(?|\brequire\()(["'])(?:@annette\/([\w-]+)|annette)(\/[\w/-]+)?\2/g;

/** Declaration files name the module that they describe, as code does. */
function relink(text, file) {
  const condition = /\.c[jt]s$/.test(file) ? 'require' : 'import';
  return text.replace(OURS, (whole, before, quote, folder = 'annette', subpath = '') => {
    const target = manifestOf(folder).exports[`.${subpath}`]?.[condition].default;
    const path = target && posix.relative(posix.dirname(file), target.replace('./dist', folder));
    return path ? `${before}${quote}./${path}${quote}` : whole;
  });
}

function gather() {
  const gathered = Object.keys(manifestOf('annette').dependencies).flatMap(
    (name) => /^@annette\/(.*)/.exec(name)?.[1] ?? [],
  );
  rmSync(`${root}/dist`, { recursive: true, force: true });
  for (const folder of ['annette', ...gathered]) {
    const built = `${root}/packages/${folder}/dist`;
    for (const name of readdirSync(built, { recursive: true }).filter((name) => /\.c?[jt]s$/.test(name))) {
      const file = `${folder}/${name.replaceAll('\\', '/')}`;
      mkdirSync(posix.dirname(`${root}/dist/${file}`), { recursive: true });
      writeFileSync(`${root}/dist/${file}`, relink(readFileSync(`${built}/${name}`, 'utf8'), file));
    }
  }
}

if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  const options = { cwd: root, stdio: 'inherit' };
  execSync('npm run -s setup -- --filter=annette... --filter=annette-workspace', options);
  execSync('npm run -s build -- --filter=annette...', options);
  gather();
}
