import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { examplesIn } from './docs-examples.js';
import { test, visit } from './embed-site.js';

// The TypeScript examples are compiled against the installed package, in package.spec.ts.

const read = (path: string) => readFileSync(path, 'utf8');
const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);
const missingFrom = (pages: string | string[], names: string[]) => {
  expect(names).not.toEqual([]);
  const quoted = [pages].flat().map(read).join();
  return names.filter((name) => !quoted.includes(`\`${name}\``));
};

const API_PAGES = ['docs/api.md', 'docs/rules.md', 'docs/bags.md'];

const scripts = ['README.md', 'docs/reading.md', ...API_PAGES].flatMap((page) => examplesIn(page, 'js'));
for (const [index, { heading, code }] of scripts.entries()) {
  test(`script example ${index + 1} (${heading}) prints what its comments say`, () => {
    // A package can import itself by name.
    const printed = execFileSync(process.execPath, ['--input-type=module'], {
      input: code,
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: '0' },
    });
    expect(printed.trim().split('\n')).toEqual(found(code, /^console\.log.*; \/\/ (.+)$/gm));
  });
}

for (const [index, { heading, code }] of examplesIn('docs/embedding.md', 'html').entries()) {
  test(`embedding.md example ${index + 1} (${heading}) shows what it says`, async ({
    page,
    host,
    cdn,
    faults,
  }) => {
    host.files['/park-projects.csv'] = read('public/examples/park-projects.csv');
    await visit(page, host, code.replaceAll('https://cdn.example', cdn.url));
    const promised = found(code, /<!-- Shows: (.+) -->/g);
    expect(promised).not.toEqual([]);
    for (const text of promised) await expect(page.getByText(text).first()).toBeVisible();
    expect(faults).toEqual([]);
  });
}

test('embedding.md covers all that the manifest declares', () => {
  const [element] = JSON.parse(read('dist/lib/custom-elements.json')).modules[0].declarations;
  for (const kind of ['attributes', 'members', 'events', 'cssParts', 'cssProperties']) {
    const names = element[kind].map(({ name, kind }) => (kind === 'method' ? `${name}()` : name));
    expect(missingFrom('docs/embedding.md', names), kind).toEqual([]);
  }
});

test('the API pages cover every export and every code of the engine', async () => {
  expect(missingFrom('docs/api.md', Object.keys(await import('../dist/lib/index.js')))).toEqual([]);
  const codes = readdirSync('dist/lib', { recursive: true })
    .filter((path) => /^(problem|solvers|kinds|race|explain|api).*\.js$/.test(path))
    .flatMap((path) => found(read(`dist/lib/${path}`), /\b(?:notice|refuse)\("([a-z-]+)"/g));
  expect(missingFrom(API_PAGES, codes)).toEqual([]);
});
