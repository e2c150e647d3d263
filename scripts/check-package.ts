// Installs the package as a user would, from a tarball and from a git URL, and tries each way into it.
import assert from 'node:assert';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkBareCommand, checkCommand } from './package-check/command.js';
import { checkAlone, checkEntries } from './package-check/library.js';
import { Project, run } from './package-check/project.js';
import { checkStory } from './package-check/story.js';

const scratch = mkdtempSync(join(tmpdir(), 'lozenge-package-'));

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

async function tryOut(
  name: string,
  source: string,
  checks: ((project: Project) => unknown)[],
): Promise<void> {
  const project = new Project(join(scratch, name), source);
  for (const check of checks) {
    await check(project);
    console.log(`From ${name}: ${check.name} passed.`);
  }
}

try {
  const tarball = pack();
  console.log(run('.', 'npx', 'publint', '--strict', tarball));
  // Each check installs more, so their order matters.
  const checks = [checkAlone, checkBareCommand, checkEntries, checkCommand];
  await tryOut('tarball', tarball, [...checks, checkStory]);
  await tryOut('git', `git+${pathToFileURL('.').href}`, checks);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
