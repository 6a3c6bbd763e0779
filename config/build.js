// Builds dist/lib and dist/cdn and, unless --package is given, dist/app. The tools run side by side.
import { exec } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { compileKernel } from './compile-kernel.js';

const withApp = !process.argv.includes('--package');
const commands = [
  ...(withApp ? ['vite build --logLevel warn'] : []),
  'rolldown --config config/rolldown.config.ts --logLevel warn',
  'tsc --project config/tsconfig.types.json',
  'cem analyze --config config/manifest.config.js --quiet',
];

async function run(command) {
  const { stdout, stderr, code } = await promisify(exec)(command).catch((failure) => failure);
  // On stderr, as `npm pack` prints the archive's name on stdout.
  process.stderr.write(code === undefined ? stderr : `${command} failed:\n${stdout}${stderr}`);
  return code === undefined;
}

// `npm pack` comes here even in a fresh clone.
if (!existsSync('node_modules') && !(await run('node config/install-dependencies.js'))) process.exit(1);
await compileKernel();
for (const folder of ['dist/lib', 'dist/cdn']) rmSync(folder, { recursive: true, force: true });
if ((await Promise.all(commands.map(run))).includes(false)) process.exit(1);
// The app's Embed snippet points here.
if (withApp) cpSync('dist/cdn', 'dist/app/embed', { recursive: true });
