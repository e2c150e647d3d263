import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The files of those packages that are installed, beside this one or else in the working folder. */
export function findDrivers(names: readonly string[], install: string): [string, ...string[]] {
  const places = [import.meta.url, join(process.cwd(), 'index.js')].map((place) => createRequire(place));
  const [first, ...others] = names.flatMap((name) => {
    for (const place of places) {
      try {
        return place.resolve(name);
      } catch {
        // It may be in the next place.
      }
    }
    return [];
  });
  if (first === undefined)
    throw new Error(`This database needs the package ${names.join(' or ')}. Run: npm install ${install}`);
  return [first, ...others];
}

export function loadDriver(name: string): unknown {
  return createRequire(import.meta.url)(findDrivers([name], name)[0]);
}
