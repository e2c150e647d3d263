import * as z from 'zod';
import type { Scalar } from './field.js';
import { constraintsOf } from './json-schema.js';

// Each check is tried alone, for the issue that it raises, so that none of the user's refinements runs.
type Check = z.core.$ZodCheck<string>;

/** Nearly every pattern refuses one of these. */
const MISFITS = ['', '\0', 'A', 'a', '0', '\n'.repeat(300)];
/** Trimming leaves it as it is; changing case or normalising does not. */
const SAMPLE = 'aA 1-é e\u0301';
const EXTREME_DATES = [new Date(-8.64e15), new Date(8.64e15)];
/** An email address has a type of input, and zod takes more IPv6 addresses than their patterns do. */
const UNPATTERNED = ['email', 'ipv6', 'cidrv6'];

/** A custom format is left out, since it may be the user's own function. */
function isFormat(check: unknown): check is Check {
  const kinds = [
    z.core.$ZodCheckStringFormat,
    z.core.$ZodCheckStartsWith,
    z.core.$ZodCheckEndsWith,
    z.core.$ZodCheckIncludes,
  ];
  return kinds.some((kind) => check instanceof kind) && !(check instanceof z.ZodCustomStringFormat);
}

/** JSON Schema has a check's pattern without the flags, which only an issue tells. */
function patternOf(check: Check): RegExp[] {
  const alone = z.string().check(check);
  const { pattern } = constraintsOf(alone);
  const [issue] = MISFITS.flatMap((text) => alone.safeParse(text).error?.issues ?? []);
  if (pattern === undefined || issue?.code !== 'invalid_format' || UNPATTERNED.includes(issue.format))
    return [];
  const [, flags] = /^\/.*\/(\w*)$/s.exec(issue.pattern ?? '') ?? [];
  try {
    return [new RegExp(pattern, flags)];
  } catch {
    return [];
  }
}

/** The patterns that text must match as it is typed. */
export function patternsOf(schema: z.ZodType): RegExp[] {
  const patterns: RegExp[] = [];
  for (const check of [schema, ...(schema.def.checks ?? [])] as unknown[]) {
    if (check instanceof z.core.$ZodCheckOverwrite) {
      const rewriting = z.string().check(check);
      if (rewriting.safeParse(SAMPLE).data !== SAMPLE) break;
    } else if (isFormat(check)) patterns.push(...patternOf(check));
  }
  return patterns;
}

/** A `z.date()`'s bounds in milliseconds, which JSON Schema cannot hold. */
export function dateBounds(schema: z.ZodDate): Pick<Scalar, 'minimum' | 'maximum'> {
  const checks = (schema.def.checks ?? []).filter(
    (check) => check instanceof z.core.$ZodCheckGreaterThan || check instanceof z.core.$ZodCheckLessThan,
  );
  const alone = z.date().check(...checks);
  const issues = EXTREME_DATES.flatMap((date) => alone.safeParse(date).error?.issues ?? []);
  const lows = issues.flatMap((issue) => (issue.code === 'too_small' ? Number(issue.minimum) : []));
  const highs = issues.flatMap((issue) => (issue.code === 'too_big' ? Number(issue.maximum) : []));
  return {
    minimum: lows.length > 0 ? Math.max(...lows) : undefined,
    maximum: highs.length > 0 ? Math.min(...highs) : undefined,
  };
}
