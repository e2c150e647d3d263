// Installs the package as a user would, from a tarball and from a git URL, and tries the README's first example.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const scratch = mkdtempSync(join(tmpdir(), 'lozenge-package-'));
const example = /```(?:js|ts)\n([^]*?)```/.exec(readFileSync('README.md', 'utf8'))?.[1] ?? '';
const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: object };
const entries = Object.keys(exports).filter((path) => /^\.(\/[\w-]+)?$/.test(path));

const importing = (paths: string[]): string =>
  paths.map((path) => `import 'lozenge${path.slice(1)}';`).join('\n');

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function pack(): string {
  run('.', 'npm', 'run', 'build');
  const output = run('.', 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', scratch);
  const [{ filename, files }] = JSON.parse(output.slice(output.indexOf('['))) as [
    { filename: string; files: { path: string }[] },
  ];
  const needless = files.filter(
    ({ path }) => !/^(dist\/.*\.(js|d\.ts|css|LICENSE)|package\.json|README\.md|LICENSE)$/.test(path),
  );
  assert.deepEqual(needless, []);
  return join(scratch, filename);
}

async function tryOut(name: string, source: string): Promise<void> {
  const folder = join(scratch, name);
  const write = (file: string, text: string): void => {
    writeFileSync(join(folder, file), text);
  };
  mkdirSync(folder);
  write('package.json', '{ "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source, 'zod');

  write('app.js', example);
  assert.match(
    run(folder, process.execPath, 'app.js', '-q', 'cx_study=7&sort=-mass'),
    /200 OK[^]*<table[^]*cx_study=7/,
  );
  // Only lozenge/kysely needs the optional peer.
  write('most.js', importing(entries.filter((path) => path !== './kysely')));
  run(folder, process.execPath, 'most.js');
  assert.match(
    run(
      folder,
      process.execPath,
      '-p',
      "fs.readFileSync(require.resolve('lozenge/themes/blue.css'), 'utf8')",
    ),
    /^@layer/,
  );

  run(folder, 'npm', 'install', '--no-audit', '--no-fund', 'typescript@6', '@types/node@20', 'kysely@0.28');
  write('all.ts', importing(entries));
  write('all.js', importing(entries));
  run(folder, process.execPath, 'all.js');
  write('app.ts', example);
  run(
    folder,
    'npx',
    'tsc',
    '--strict',
    '--noEmit',
    '--module',
    'nodenext',
    '--types',
    'node',
    'app.ts',
    'all.ts',
  );

  // For a browser, any of Node's modules is an error.
  await build({
    stdin: { contents: "export * from 'lozenge'", resolveDir: folder },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  console.log(`From ${name}: the example runs and type-checks, and lozenge bundles.`);
}

try {
  const tarball = pack();
  console.log(run('.', 'npx', 'publint', '--strict', tarball));
  await tryOut('tarball', tarball);
  await tryOut('git', `git+${pathToFileURL('.').href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
