import type * as z from 'zod';
import { bytesText } from '../../locale/formats.js';
import type { Locale } from '../../locale/locale.js';
import type { MessageKey, Phrase } from '../../locale/messages.js';
import { writeNumber } from '../../locale/read-number.js';
import { inLanguage } from '../../locale/translated.js';
import type { FormField } from '../fields/form-field.js';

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

const DETERMINER = /^(a|an|the|your|my|our|their|his|her|its|this|any|some|other) /i;
/** Questions, commands and phrases such as "Seen since" or "Reported by" cannot follow "Enter a". */
const NOT_A_NOUN =
  /[?:.!]$|^(who|what|when|where|why|which|how|is|are|has|have|do|does|enter|choose|select|confirm|repeat|tell|describe)\b|(^| )(at|by|for|from|in|on|since|to|until|with|again|seen|born|due|\w{2,}[^e\W]ed)$/i;
const UNCOUNTED = /([^isu]s|^(text|information|feedback|content|damage|data|people))$/i;
const VOWEL_SOUND = /^([aeio](?!u|ne\b)|au|u(?!ni|s[ae]|ti|r[il])|hour|hon)/i;
/** An acronym is spelled out, and "eff", "aitch" and others start with a vowel. */
const VOWEL_LETTER = /^[AEFHILMNORSX]/;

/** A field's label as the object of an English "Enter": "a title", "an email address", "your name". */
function englishNoun({ label: given, kind, list }: FormField): string {
  const label = inLanguage(given, 'en');
  const isDay = kind === 'date' || kind === 'instant' || kind === 'datetime';
  if (isDay && !/\b(date|time)\b|day\b|deadline/i.test(label)) return `a date for “${label}”`;
  if (NOT_A_NOUN.test(label) || label.split(' ').length > 5)
    return `${list ? 'an option' : 'an answer'} for “${label}”`;
  const isAcronym = /^\p{Lu}[\p{Lu}\d]/u.test(label);
  const noun = isAcronym ? label : label.replace(/^./u, (first) => first.toLowerCase());
  const head = noun.replace(/ (of|in|for|per|\().*/, '');
  if (DETERMINER.test(noun) || UNCOUNTED.test(head)) return noun;
  return `${(isAcronym ? VOWEL_LETTER : VOWEL_SOUND).test(noun) ? 'an' : 'a'} ${noun}`;
}

/** What to say about a field that was left blank. */
export function missingPhrase(field: FormField): Phrase {
  if (field.control === 'checkbox') return { key: 'tickBox' };
  if (field.control === 'file') return { key: 'chooseFile' };
  if (field.control === 'hidden') return { key: 'valueInvalid' };
  if (field.isArray)
    return { key: field.list ? 'selectSome' : 'itemsTooFew', values: { count: field.minItems } };
  return { key: field.list ? 'selectValue' : 'enterValue', values: { noun: englishNoun(field) } };
}

function boundPhrase(issue: Bound, field: FormField, locale: Locale): Phrase {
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
export function issuePhrase(issue: Issue, field: FormField, locale: Locale): Phrase {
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
