import { resolve } from 'node:path';
import { type ChunkingContext, defineConfig, type RolldownOptions } from 'rolldown';
import { assemblyScript } from './assemblyscript-plugin.ts';
import { shrinkTemplates } from './templates-plugin.ts';
import { racerAsText, workersAsChunks, workersAsFiles } from './workers-plugin.ts';

const common = {
  platform: 'browser',
  // An older browser must still parse the script, to be told that it is too old.
  transform: { target: ['es2022', 'safari15'] },
  checks: { bundlerTimings: false, ineffectiveDynamicImport: false },
} satisfies RolldownOptions;
const minified = { minify: true, comments: false };

/** Whether loading `entry` loads a module at once or, with `ever`, on first use. */
function loads(entry: string, id: string, graph: ChunkingContext, ever = false): boolean {
  const reached = new Set([resolve(entry)]);
  for (const each of reached) {
    const { importedIds = [], dynamicallyImportedIds = [] } = graph.getModuleInfo(each) ?? {};
    for (const next of [...importedIds, ...(ever ? dynamicallyImportedIds : [])]) reached.add(next);
  }
  return reached.has(id);
}

/**
 * All that a first answer needs comes in three files, which compress better than many small ones. `element`
 * needs a DOM, so it must hold nothing that a worker ever loads.
 */
function firstChunkOf(id: string, graph: ChunkingContext): string | undefined {
  if (graph.getModuleInfo(id)?.isEntry) return undefined;
  const inWorker = ['workers/racer.ts', 'workers/reader.ts'].some((entry) => loads(entry, id, graph, true));
  if (loads('src/cdn.ts', id, graph)) return inWorker ? 'shared' : 'element';
  return loads('workers/racer.ts', id, graph) ? 'engine' : undefined;
}

const scriptTag: RolldownOptions = {
  ...common,
  input: { 'knapsack-solver': 'src/cdn.ts' },
  preserveEntrySignatures: 'allow-extension',
  plugins: [assemblyScript(), shrinkTemplates(), workersAsChunks()],
  output: {
    ...minified,
    dir: 'dist/cdn',
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [{ name: firstChunkOf, debugName: 'first' }],
    },
  },
};

const library: RolldownOptions = {
  ...common,
  input: ['src/index.ts', 'src/element.ts'],
  external: /^(?!virtual:|@oxc-project\/)@?[a-z][\w-]+(\/|$)(?!.*\.ts$)/,
  makeAbsoluteExternalsRelative: false,
  plugins: [assemblyScript(), workersAsFiles()],
  output: { dir: 'dist/lib', preserveModules: true, preserveModulesRoot: 'src' },
};

/** Whole in one file, since bundlers differ in what they let a dependency's worker import. */
const libraryWorker = (name: string): RolldownOptions => ({
  ...common,
  input: `workers/${name}.ts`,
  plugins: [assemblyScript(), racerAsText()],
  output: { ...minified, dir: 'dist/lib/workers', codeSplitting: false },
});

export default defineConfig([scriptTag, library, libraryWorker('racer'), libraryWorker('reader')]);
