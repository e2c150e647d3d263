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

/** A name as an id. */
export function idFrom(name: string): string {
  return name.replace(/[^\w-]+/g, '-').replace(/^(?![a-z])/i, 'lz-');
}

/** `uniqueId`, for what `idFrom` gave earlier. */
export function takeId(rendering: Rendering, id: string): string {
  return unique(rendering, id, '-');
}

/** An id that no other widget in this render has. The same page always gets the same ids. */
export function uniqueId(rendering: Rendering, name: string): string {
  return takeId(rendering, idFrom(name));
}

/** A landmark's name. Screen readers list landmarks by name, so two must not share one. */
export function uniqueLabel(rendering: Rendering, label: string): string {
  return unique(rendering, label, ' ');
}
