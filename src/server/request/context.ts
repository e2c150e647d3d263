import type * as z from 'zod';
import { withoutParams } from '../../context/address.js';
import { PREFIX, type Context } from '../../context/variables.js';
import { describe } from '../../schema/check-options.js';
import { say } from '../../widgets/scope.js';
import { HttpError } from '../response/http-error.js';
import type { Entry } from '../host.js';

export function trustedVariables(value: unknown): object {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  throw new TypeError(
    `trusted returned ${describe(value)}. Return an object with every key, as in { user: undefined }.`,
  );
}

interface Filter {
  url(url: URL): URL;
  pairs(pairs: readonly Entry[]): readonly Entry[];
}

const KEEP_ALL: Filter = { url: (url) => url, pairs: (pairs) => pairs };

/** Takes some variables out of a request. They go from its URL too, since tables copy that into links. */
export function withoutKeys(names: readonly string[]): Filter {
  if (names.length === 0) return KEEP_ALL;
  const keys = names.map((name) => PREFIX + name);
  return {
    url(url) {
      const query = url.search.slice(1);
      const kept = withoutParams(query, (key) => keys.includes(key));
      return kept === query ? url : Object.assign(new URL(url), { search: kept && `?${kept}` });
    },
    pairs: (pairs) => pairs.filter(([name]) => !keys.includes(name)),
  };
}

type Checked =
  | { readonly success: true; readonly data: object }
  | { readonly success: false; readonly refusal: HttpError; readonly rest: Context };

const FROM_TEXT: Readonly<Record<string, string>> = {
  number: 'z.coerce.number()',
  boolean: 'z.stringbool()',
  date: 'z.iso.date()',
};

/** Throws if no visitor could have avoided the issue. */
function blameSchema(issue: z.core.$ZodIssue, trusted: object): void {
  const name = String(issue.path[0]);
  if (Object.hasOwn(trusted, name)) {
    throw new TypeError(
      `"${name}" is trusted, so it never comes from a request. Take it out of the context schema.`,
    );
  }
  const remedy =
    issue.code === 'invalid_type' && typeof issue.input === 'string' && FROM_TEXT[issue.expected];
  if (remedy) throw new TypeError(`The context variable "${name}" arrives as text. Use ${remedy} for it.`);
}

/** On failure, `rest` has the variables that were not at fault, so that the error page's links lead out. */
export async function checkContext(
  schema: z.ZodType<object>,
  given: Context,
  trusted: object,
): Promise<Checked> {
  const result = await schema.safeParseAsync(given, { reportInput: true });
  if (result.success) return result;
  const names = new Set<string>();
  for (const issue of result.error.issues) {
    blameSchema(issue, trusted);
    const named = issue.code === 'unrecognized_keys' ? issue.keys : issue.path.slice(0, 1);
    // A rule about the whole object names no variable.
    for (const name of named.length > 0 ? named : Object.keys(given)) names.add(String(name));
  }
  const reasons = [...names].map((name, index) => [
    index > 0 ? ' ' : '',
    say(Object.hasOwn(given, name) ? 'contextInvalid' : 'contextMissing', { name: PREFIX + name }),
  ]);
  return {
    success: false,
    refusal: new HttpError(400, reasons.length > 0 ? reasons : undefined, { cause: result.error }),
    rest: Object.fromEntries(Object.entries(given).filter(([name]) => !names.has(name))),
  };
}
