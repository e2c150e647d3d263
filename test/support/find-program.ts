import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of a program that is on `PATH` under one of `names`, or at one of `places`. */
export function findProgram(names: string[], places: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = folders.flatMap((folder) => names.map((name) => join(folder, name)));
  return [...onPath, ...places].find((path) => existsSync(path));
}
