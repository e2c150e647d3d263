/** Wraps `make` so that it runs at first use, and only then. */
export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
