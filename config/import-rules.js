// ESLint rules on imports. They count type and dynamic imports too, which the usual plugins pass over.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const known = new Map();

function fileOf(importer, specifier) {
  const path = resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
  return specifier.startsWith('.') && path.endsWith('.ts') && existsSync(path) ? path : undefined;
}

const importsIn = (file, text) =>
  ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const target = fileOf(file, fileName);
    return target ? [{ target, pos }] : [];
  });

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs)
    known.set(file, { mtimeMs, imports: importsIn(file, readFileSync(file, 'utf8')) });
  return known.get(file).imports;
}

/** The shortest chain of imports from one file to another, if there is one. */
function chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, path] of chains) {
    if (file === to) return path;
    for (const { target } of importsOf(file)) if (!chains.has(target)) chains.set(target, [...path, target]);
  }
}

const circles = {
  meta: { type: 'problem', messages: { circle: 'This import closes a circle: {{files}}.' } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const files = chain(target, filename)?.map((file) => relative(dirname(filename), file));
        const loc = sourceCode.getLocFromIndex(pos);
        if (files) context.report({ loc, messageId: 'circle', data: { files: files.join(' > ') } });
      }
    },
  }),
};

const SOURCE = resolve(import.meta.dirname, '../src');
const layerOf = (file) => relative(SOURCE, file).split(sep)[0];

/** The option lists the other folders of src that a file may import. */
const layers = {
  meta: {
    type: 'problem',
    schema: [{ type: 'array' }],
    messages: { upward: 'Imports run one way: {{from}} may not use {{to}}.' },
  },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, options } = context;
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const data = { from: layerOf(filename), to: layerOf(target) };
        if (data.to !== data.from && !options[0].includes(data.to))
          context.report({ loc: sourceCode.getLocFromIndex(pos), messageId: 'upward', data });
      }
    },
  }),
};

export const importRules = { rules: { circles, layers } };
