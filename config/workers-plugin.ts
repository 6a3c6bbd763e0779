import { basename, dirname, posix, relative, resolve, sep } from 'node:path';
import type { Plugin } from 'rolldown';

/** How the sources start a worker: the one spelling that Vite and webpack both follow. */
const NEW_WORKER =
  /new Worker\(\s*new URL\('([^']+\.ts)', import\.meta\.url\),\s*\{ type: 'module' \},?\s*\)/;
const filter = { id: { exclude: /node_modules/ }, code: NEW_WORKER };
const importOf = (name: string, path: string) => `import { ${name} } from ${JSON.stringify(resolve(path))};`;

/** For the script tag: workers join the page's module graph, so the code that both need is fetched once. */
export const workersAsChunks = (): Plugin => ({
  name: 'workers-as-chunks',
  transform: {
    filter,
    handler(code, id) {
      const started = code.replace(NEW_WORKER, (_, path: string) => {
        const file = this.emitFile({
          type: 'chunk',
          id: resolve(dirname(id), path),
          name: basename(path, '.ts'),
        });
        return `startWorker(import.meta.ROLLDOWN_FILE_URL_${file})`;
      });
      return importOf('startWorker', 'src/pool/launch/for-script-tag.ts') + started;
    },
  },
});

const RACER_SOURCE = 'racer-source.js';

/**
 * For the package: keeps the spelling for the consumer's bundler, and points it at the built workers. The
 * racers, which lose most without a worker, also get their source text to fall back on.
 */
export const workersAsFiles = (): Plugin => ({
  name: 'workers-as-files',
  resolveId: (id) => (id.endsWith(RACER_SOURCE) ? { id, external: 'absolute' } : undefined),
  transform: {
    filter,
    handler(code, id) {
      const folder = posix.join(relative(dirname(id), resolve('src')).replaceAll(sep, '/'), 'workers');
      const started = code.replace(NEW_WORKER, (whole, path: string) => {
        const name = basename(path, '.ts');
        const start = whole.replace(path, `${folder}/${name}.js`);
        if (name !== 'racer') return start;
        return `new BackedWorker(() => ${start}, () => import('${folder}/${RACER_SOURCE}'))`;
      });
      return started.includes(RACER_SOURCE)
        ? importOf('BackedWorker', 'src/pool/launch/for-package.ts') + started
        : started;
    },
  },
});

/** Writes the built racer again as a module that exports its text. */
export const racerAsText = (): Plugin => ({
  name: 'racer-as-text',
  generateBundle(_, { 'racer.js': racer }) {
    if (racer?.type !== 'chunk') return;
    const source = `export default ${JSON.stringify(racer.code)};\n`;
    this.emitFile({ type: 'asset', fileName: RACER_SOURCE, source });
  },
});
