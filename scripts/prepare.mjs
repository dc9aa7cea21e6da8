// npm runs this when it installs the repository by git URL, to build what the root package holds.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

const { npm_config_user_agent: agent = '', npm_execpath: client = '' } = process.env;
const isPnpm = agent.startsWith('pnpm') || /pnpm[^\\/]*$/.test(client);

/** These are about the install that asked for this build, and must not reach the one inside it. */
const OUTER_SETTING =
  /^(npm_config_(global|location|install_links|omit|production|save\w*)|node_env)$/i;
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !OUTER_SETTING.test(name)),
);

function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env });
  if (status !== 0) process.exit(status ?? 1);
}

if (!isPnpm && !existsSync('dist/command/nemo.js')) {
  // What npm has laid out is not what the lockfile says.
  if (!existsSync('node_modules/.modules.yaml'))
    rmSync('node_modules', { recursive: true, force: true });
  run('npm run -s setup -- --ignore-scripts --filter . --filter "./packages/*"');
  run('node --import tsx scripts/build.ts --browser-only');
  run('node --import tsx scripts/bundle-command.ts');
}
