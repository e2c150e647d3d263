/** What to throw when an optional peer fails to load. `packages` are all that `purpose` needs. */
export function missingPackage(purpose: string, packages: string, cause: unknown): Error {
  return new Error(`${purpose} needs a package that could not be loaded. Run: npm install ${packages}`, {
    cause,
  });
}
