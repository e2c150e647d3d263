import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const known = new Map<string, boolean>();

/** Whether an optional peer can be loaded, so that no page offers what would fail. */
export function isInstalled(name: string): boolean {
  const paths = (): string[] => createRequire(import.meta.url).resolve.paths(name) ?? [];
  if (!known.has(name))
    known.set(
      name,
      paths().some((folder) => existsSync(join(folder, name))),
    );
  return known.get(name) === true;
}
