import type * as z from 'zod';
import { bytesText } from '../locale/formats.js';
import type { Locale } from '../locale/locale.js';
import type { MessageKey, Phrase } from '../locale/messages.js';
import { writeNumber } from '../locale/read-number.js';
import type { MomentField } from './moments.js';

/** What wording an issue needs to know of a field. It has a `list` if its values are chosen rather than typed. */
type Subject = Pick<MomentField, 'kind' | 'timeZone' | 'control'> & { readonly list?: unknown };
type Issue = z.core.$ZodIssue;
type Bound = z.core.$ZodIssueTooSmall | z.core.$ZodIssueTooBig;

const FORMATS = new Map<string, MessageKey>([
  ['email', 'emailInvalid'],
  ['url', 'urlInvalid'],
  ['e164', 'phoneInvalid'],
  ['starts_with', 'textStart'],
  ['ends_with', 'textEnd'],
  ['includes', 'textIncludes'],
]);

function boundPhrase(issue: Bound, field: Subject, locale: Locale): Phrase {
  const isLow = issue.code === 'too_small';
  const bound = isLow ? issue.minimum : issue.maximum;
  const count = Number(bound);
  switch (issue.origin) {
    case 'string':
      return { key: issue.exact ? 'textLength' : isLow ? 'textTooShort' : 'textTooLong', values: { count } };
    case 'array':
      return { key: isLow ? (field.list ? 'selectSome' : 'itemsTooFew') : 'itemsTooMany', values: { count } };
    case 'file':
      return { key: isLow ? 'fileTooSmall' : 'fileTooBig', values: { limit: bytesText(locale, count) } };
    case 'date': {
      const timeStyle = field.control === 'date' ? undefined : 'short';
      const limit = locale.dates({ dateStyle: 'long', timeStyle, timeZone: field.timeZone }).format(count);
      return { key: isLow ? 'dateTooEarly' : 'dateTooLate', values: { limit } };
    }
    default: {
      const [above, below] =
        issue.inclusive === false
          ? (['numberAbove', 'numberBelow'] as const)
          : (['numberAtLeast', 'numberAtMost'] as const);
      // Four digits are often a year, which takes no group mark.
      const limit = Math.abs(count) < 10_000 ? writeNumber(bound, locale) : locale.numbers().format(bound);
      return { key: isLow ? above : below, values: { limit } };
    }
  }
}

/** The kit's own words for what zod found wrong with a field. The phrase takes a `label`. */
export function issuePhrase(issue: Issue, field: Subject, locale: Locale): Phrase {
  switch (issue.code) {
    case 'too_small':
    case 'too_big':
      return boundPhrase(issue, field, locale);
    case 'not_multiple_of':
      return { key: 'numberStep', values: { step: writeNumber(issue.divisor, locale) } };
    case 'invalid_format': {
      const { prefix, suffix, includes } = issue as { prefix?: string; suffix?: string; includes?: string };
      return {
        key: FORMATS.get(issue.format) ?? 'formatInvalid',
        values: { text: prefix ?? suffix ?? includes ?? '' },
      };
    }
    case 'invalid_value': {
      if (field.kind !== 'file') return { key: field.list ? 'choiceInvalid' : 'valueInvalid' };
      const types = issue.values.map((type) =>
        String(type).replace(/^.*\/(x-)?(\w+)(\+\w+)?$/, (...match: string[]) =>
          String(match[2]).toUpperCase(),
        ),
      );
      return { key: 'fileType', values: { types: locale.lists({ type: 'disjunction' }).format(types) } };
    }
    case 'invalid_type':
      if (issue.expected === 'int') return { key: 'numberNotWhole' };
      return { key: issue.expected === 'number' ? 'numberUnreadable' : 'valueInvalid' };
    default:
      return { key: 'valueInvalid' };
  }
}
