import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { docOf, publicApi } from '../../scripts/public-api.js';
import { typeErrors } from '../support/compile.js';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
].map((path) => [path, readFileSync(path, 'utf8')]);

const samples = Object.fromEntries(
  pages.flatMap(([path, text]) =>
    [...text.matchAll(/^```(?:ts|js)\n([^]*?)^```/gm)].map(({ 1: code, index }) => [
      `${path}:${text.slice(0, index).split('\n').length}`,
      `${code}\nexport {};`,
    ]),
  ),
);

const GENERATED = resolve('test/docs/generated');
rmSync(GENERATED, { recursive: true, force: true });
mkdirSync(GENERATED);

/** The tutorial's blocks name their files, and import each other. */
const fileOf = (code) => /^\/\/ ([\w-]+\.ts)\n/.exec(code)?.[1];
for (const code of Object.values(samples).filter(fileOf)) writeFileSync(join(GENERATED, fileOf(code)), code);

const { checker, exports } = publicApi();

/** A doc comment's example, after imports of the public names that it uses. */
function withImports(code) {
  const used = exports.filter(
    ({ name }) =>
      new RegExp(`\\b${name}\\b`).test(code) && !new RegExp(`(const|let|function) ${name}\\b`).test(code),
  );
  const lines = used.map(
    ({ name, entry, symbol }) =>
      `import ${symbol.flags & ts.SymbolFlags.Value ? '' : 'type '}{ ${name} } from '${entry}';`,
  );
  return `import * as z from 'zod';${lines.join('')}\n${code}`;
}
const comments = Object.fromEntries(
  exports.map(({ name, symbol }) => [
    `The example of ${name}`,
    withImports(docOf(checker, symbol).example ?? ''),
  ]),
);

/** Turns each statement that is followed by `// → value` into an assertion. */
function asTest(code) {
  let result = code;
  for (const statement of ts
    .createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true)
    .statements.toReversed()) {
    const shown = /^\s*\/\/ → (.*(\n\/\/ {2,}.*)*)/
      .exec(code.slice(statement.end))?.[1]
      .replaceAll('\n//', '\n');
    if (shown === undefined) continue;
    const assertion = `expect(${statement.expression.getText()}).toEqual(${shown});`;
    result = result.slice(0, statement.getStart()) + assertion + result.slice(statement.end);
  }
  return `import { expect } from 'vitest';\n${result}`;
}

describe('the manual', () => {
  it('has samples that compile', () => {
    expect(Object.keys(samples).length).toBeGreaterThan(40);
    expect(typeErrors(samples)).toEqual([]);
  }, 180_000);

  it('has doc comments whose examples compile, but for the names that they assume', () => {
    const UNKNOWN_NAME = [2304, 2552, 18004];
    expect(typeErrors(comments, UNKNOWN_NAME)).toEqual([]);
  }, 180_000);

  it.each(Object.entries({ ...samples, ...comments }).filter(([, code]) => code.includes('// →')))(
    '%s gives the result that it shows',
    async (name, code) => {
      expect.assertions(code.split('// →').length - 1);
      const file = join(GENERATED, `${name.replace(/\W/g, '-')}.ts`);
      writeFileSync(file, asTest(code));
      await import(file);
    },
  );

  it('has a cookbook whose every recipe shows a result', () => {
    const recipes = readFileSync('docs/cookbook.md', 'utf8').split(/^## /m).slice(1);
    expect([recipes.length > 4, recipes.filter((recipe) => !recipe.includes('// →'))]).toEqual([true, []]);
  });

  it('has a tutorial whose back office of 40 lines lists books, checks a loan and takes a page', () => {
    const run = (file, args = [], input?) =>
      execFileSync(process.execPath, ['--import=tsx', file, ...args], {
        input,
        encoding: 'utf8',
        cwd: GENERATED,
        env: { ...process.env, TSX_TSCONFIG_PATH: resolve('test/docs/tsconfig.json') },
      });
    const main = readFileSync(join(GENERATED, 'main.ts'), 'utf8');
    expect(main.split('\n').length).toBeLessThanOrEqual(40);
    run('create.ts');
    expect(run('main.ts', ['/books', '-q', 'q=hooke'])).toMatch(/^Status: 200[^]*Micrographia/);
    expect(run('main.ts', ['/loans/1/edit', '-c'], 'returned=2020-01-01')).toMatch(
      /^Status: 422[^]*before it was lent/,
    );

    const [, more] = /`(pages: .*)`/.exec(readFileSync('docs/tutorial.md', 'utf8'));
    writeFileSync(
      join(GENERATED, 'more.ts'),
      `import { onLoan } from './on-loan.js';\n${main.replace('{ db,', `{ db, ${more},`)}`,
    );
    expect(run('more.ts', ['/on-loan'])).toMatch(/^Status: 200[^]*Optics group[^]*Opticks/);
  });

  it('names every function and constant', () => {
    const manual = pages.map(([, text]) => text).join();
    const values = exports
      .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Value)
      .map(({ name }) => name);
    expect(values.filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
  });

  it.each(pages)('%s links only to files and headings that exist', (path, text) => {
    const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
      ([, file, anchor]) => {
        const target = file ? join(dirname(path), file) : path;
        if (!existsSync(target) || !anchor) return !existsSync(target);
        const headings = readFileSync(target, 'utf8').match(/(?<=^#+ ).*/gm);
        return !headings.some(
          (heading) =>
            heading
              .toLowerCase()
              .replace(/[^\w -]/g, '')
              .replaceAll(' ', '-') === anchor,
        );
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
