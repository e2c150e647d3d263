import { oncePerRender, type Rendering } from '../../render/scope.js';

const claimsOf = oncePerRender((): { names?: Set<string> | undefined } => ({}));

/** Starts to note the names of controls, for a form that must not send anything else under them. */
export function startClaims(rendering: Rendering): undefined {
  claimsOf(rendering).names = new Set();
}

export function claimName(rendering: Rendering, name: string): void {
  claimsOf(rendering).names?.add(name);
}

export function endClaims(rendering: Rendering): ReadonlySet<string> | undefined {
  const { names } = claimsOf(rendering);
  claimsOf(rendering).names = undefined;
  return names;
}
