import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const pathOf = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const KERNEL_SOURCE = pathOf('src/solvers/assembly/row-kernel.ts');
const OPTIONS = {
  optimizeLevel: 3,
  runtime: 'stub',
  enable: ['simd'],
  importMemory: true,
  noExportMemory: true,
};

const compiled = new Map();

/** The SIMD kernel. It is compiled once and kept, as the tests and every build need the same bytes. */
export async function compileKernel() {
  const source = await readFile(KERNEL_SOURCE, 'utf8');
  if (!compiled.has(source)) compiled.set(source, compile(source));
  return compiled.get(source);
}

async function compile(source) {
  const compiler = await readFile(pathOf('node_modules/assemblyscript/package.json'));
  const key = createHash('sha256')
    .update(source)
    .update(compiler)
    .update(JSON.stringify(OPTIONS))
    .digest('hex');
  const kept = pathOf(`node_modules/.cache/row-kernel/${key}.wasm`);
  const known = await readFile(kept).catch(() => undefined);
  if (known) return known;

  const { compileString } = await import('assemblyscript/asc');
  const { error, stderr, binary } = await compileString(source, OPTIONS);
  if (error || !binary) throw new Error(`The row kernel does not compile:\n${stderr.toString()}`);
  // By renaming, so that a build running alongside never reads half of it.
  await mkdir(dirname(kept), { recursive: true });
  const draft = `${kept}.${randomUUID()}`;
  await writeFile(draft, binary);
  await rename(draft, kept);
  return binary;
}
