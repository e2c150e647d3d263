import { oncePerRender, type Rendering } from '../render/scope.js';

const takenOf = oncePerRender(() => new Map<string, number>());

/** `name` the first time that a render asks for it, and after that with a number. */
function unique(rendering: Rendering, name: string, separator: string): string {
  const taken = takenOf(rendering);
  let count = taken.get(name) ?? 0;
  if (count === 0) {
    taken.set(name, 1);
    return name;
  }
  let result = name;
  while (taken.has(result)) result = `${name}${separator}${++count}`;
  taken.set(result, 1).set(name, count);
  return result;
}

/** An id that no other widget in this render has. The same page always gets the same ids. */
export function uniqueId(rendering: Rendering, name: string): string {
  return unique(rendering, name.replace(/[^\w-]+/g, '-').replace(/^(?![a-z])/i, 'lz-'), '-');
}

export function takenIds(rendering: Rendering): string[] {
  return [...takenOf(rendering).keys()];
}

/** Takes all of these ids, or none if one is taken already. It says whether it did. */
export function takeIds(rendering: Rendering, ids: readonly string[]): boolean {
  const taken = takenOf(rendering);
  for (const id of ids) if (taken.has(id)) return false;
  for (const id of ids) taken.set(id, 1);
  return true;
}

/** A landmark's name. Screen readers list landmarks by name, so two must not share one. */
export function uniqueLabel(rendering: Rendering, label: string): string {
  return unique(rendering, label, ' ');
}
