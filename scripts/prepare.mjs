// `prepare` is the only script that npm runs when it installs a package from Git, but it also runs
// after a plain `npm install` here. Only the first case needs a build. It is the one in which npm
// is working on some other project.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const project = process.env.npm_config_local_prefix;

if (project && realpathSync(project) !== realpathSync('.')) {
  const args = ['scripts/bootstrap.mjs', 'build-package'];
  process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
}
