import assert from 'node:assert';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { manifest, readmeExample, type Project } from './project.js';

const entries = Object.keys(manifest.exports)
  .filter((path) => /^\.(\/[\w-]+)?$/.test(path))
  .map((path) => `lozenge${path.slice(1)}`);
const NEED_KYSELY = ['lozenge/kysely', 'lozenge/gateway'];
const importing = (names: string[]): string => names.map((name) => `import '${name}';`).join('\n');

const example = readmeExample('defineTable(');

/** What works with no optional peer, and what is said of one that is missing. */
export async function checkAlone(project: Project): Promise<void> {
  const peers = Object.keys(manifest.peerDependenciesMeta);
  assert.deepEqual(
    peers.filter((name) => existsSync(join(project.folder, 'node_modules', name))),
    [],
  );
  assert.match(project.evaluate(example, '-q', 'cx_study=7'), /200 OK[^]*<table[^]*cx_study=7/);
  project.evaluate(importing(entries.filter((name) => !NEED_KYSELY.includes(name))));
  assert.match(
    project.run(
      process.execPath,
      '-p',
      "fs.readFileSync(require.resolve('lozenge/themes/blue.css'), 'utf8')",
    ),
    /^@layer/,
  );
  assert.match(
    project.evaluate(`import { readSheet } from 'lozenge/sheets';
      import * as z from 'zod';
      await readSheet(new File(['a\\n1'], 'a.csv'), z.object({ a: z.int() })).catch((error) => console.log(error.message));`),
    /npm install papaparse/,
  );
  // For a browser, any of Node's modules is an error.
  await build({
    stdin: { contents: "export * from 'lozenge'", resolveDir: project.folder },
    bundle: true,
    platform: 'browser',
    write: false,
  });
}

/** With Kysely but no driver: every entry point imports and type-checks. */
export function checkEntries(project: Project): void {
  project.installTested('kysely', 'typescript', '@types/node');
  project.evaluate(importing(entries));
  const addresses = {
    'a.db': /npm install \S*sql/,
    [`postgres:///a?host=${project.folder}`]: /npm install pg/,
    [`mysql://localhost/a?socketPath=${project.folder}/none`]: /npm install mysql2/,
  };
  project.write('a.db', '');
  for (const [address, remedy] of Object.entries(addresses)) {
    const opening = `import { openDatabase } from 'lozenge/kysely';
      await openDatabase('${address}').catch((error) => console.log(error.message));`;
    assert.match(project.evaluate(opening), remedy);
  }
  project.write('all.ts', importing(entries));
  project.write('app.ts', example);
  project.compile('app.ts', 'all.ts');
}
