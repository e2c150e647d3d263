import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as {
  version: string;
  exports: object;
  devDependencies: Record<string, string>;
  peerDependenciesMeta: object;
};

export function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

/** A user's folder, with Lozenge and zod installed in it. */
export class Project {
  constructor(
    readonly folder: string,
    source: string,
  ) {
    this.write('package.json', '{ "type": "module" }');
    this.install(source, 'zod');
  }

  write(file: string, text: string): void {
    const path = join(this.folder, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }

  run(command: string, ...args: string[]): string {
    return run(this.folder, command, ...args);
  }

  /** Runs a module, and gives what it printed. */
  evaluate(code: string, ...args: string[]): string {
    this.write('program.js', code);
    return this.run(process.execPath, 'program.js', ...args);
  }

  /** Checks TypeScript files strictly, and writes each one's JavaScript beside it. */
  compile(...files: string[]): void {
    this.run('npx', 'tsc', '--strict', '--module', 'nodenext', '--types', 'node', ...files);
  }

  install(...packages: string[]): void {
    this.run('npm', 'install', '--no-audit', '--no-fund', ...packages);
  }

  /** Installs packages in the versions that this project is tested with. */
  installTested(...names: string[]): void {
    this.install(...names.map((name) => `${name}@${manifest.devDependencies[name] ?? 'latest'}`));
  }
}

/** The README's program that makes this call. */
export function readmeExample(call: string): string {
  const blocks = Array.from(
    readFileSync('README.md', 'utf8').matchAll(/```js\n([^]*?)```/g),
    ([, code = '']) => code,
  );
  const example = blocks.find((code) => code.includes(call));
  if (example === undefined) throw new Error(`The README has no example with ${call}.`);
  return example;
}
