// Builds dist/: the JavaScript, its type declarations and each theme's style sheet.
import { execSync } from 'node:child_process';
import { chmod, copyFile, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { themeCss, themes } from 'lozenge';
import { bundle } from './bundle.js';
import { declarationsOf, publicApi } from './public-api.js';

await rm('dist', { recursive: true, force: true });
await bundle('dist');
await chmod('dist/cli.js', 0o755);
await copyFile('node_modules/d3-array/LICENSE', 'dist/d3-array.LICENSE');
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' });

// Users need only the declarations that the entry points lead to.
const { program } = publicApi(declarationsOf);
for (const file of await readdir('dist/types', { recursive: true })) {
  const path = resolve('dist/types', file);
  if (file.endsWith('.d.ts') && program.getSourceFile(path) === undefined) await rm(path);
}

await mkdir('dist/themes');
for (const [name, theme] of Object.entries(themes))
  await writeFile(`dist/themes/${name}.css`, themeCss(theme));
