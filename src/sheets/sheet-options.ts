import type * as z from 'zod';
import { localeFor, type Locale } from '../locale/locale.js';
import { wordingFor, type Messages, type Wording } from '../locale/messages.js';
import { checkTimeZone } from '../locale/time-zone.js';
import type { Label } from '../locale/translated.js';
import { checkKeys } from '../schema/check-options.js';
import { flatten, listChoices, type Labelled } from '../schema/choices.js';
import { describeFields } from '../schema/describe-fields.js';
import type { Leaf } from '../schema/tree.js';
import { enforcer, type Enforce, type SheetLimits } from './limits.js';

interface FieldOptions {
  /** Default: the schema's. */
  readonly label?: Label | undefined;
  /** Headings that match it, besides its name and its label in every language. */
  readonly headings?: readonly Label[] | undefined;
  /** The values that it may have, in any form that `select` takes. A cell holds a value or its label. */
  readonly choices?: Parameters<typeof listChoices<Label>>[1] | undefined;
}

/**
 * What `readSheet`, `openSheet` and `readRows` take.
 *
 * @example
 * const options: SheetOptions = { locale: 'de', fields: { mass: { headings: ['Weight', 'Gewicht'] } } };
 */
export interface SheetOptions {
  /**
   * The language of messages. It also settles 1.234 and 01/02/2024 where a column's other values do not. A bare
   * `'en'` settles no date, since English has both orders. Default: English, which settles nothing.
   */
  readonly locale?: string | undefined;
  /** Replacements for the kit's wording. */
  readonly messages?: Messages | undefined;
  /** The clock of a time that names no offset, for a field that needs one. Default: `'UTC'`. */
  readonly timeZone?: string | undefined;
  /** By the field's name. */
  readonly fields?: Readonly<Record<string, FieldOptions | undefined>> | undefined;
  /** Words that stand for a blank. Default: `NA`, `N/A`, `NULL` and `\N`, but not where they could be text or a choice. */
  readonly blanks?: readonly string[] | undefined;
  /** The name of a workbook's sheet. Default: the first visible one of those whose headings match best. */
  readonly sheet?: string | undefined;
  /** For text with no byte-order mark, as `TextDecoder` names it. Default: UTF-8, UTF-16 or Windows-1252, as found. */
  readonly encoding?: string | undefined;
  readonly limits?: SheetLimits | undefined;
}

export interface SheetField extends Leaf {
  readonly timeZone: string;
  readonly headings: readonly Label[];
  readonly offered: readonly Labelled<Label>[] | undefined;
}

/** The options, checked and with their defaults. */
export interface Settings extends Pick<SheetOptions, 'blanks' | 'sheet' | 'encoding'> {
  readonly fields: readonly SheetField[];
  readonly locale: Locale;
  readonly hasLocale: boolean;
  readonly wording: Wording;
  readonly enforce: Enforce;
}

const KEYS = ['locale', 'messages', 'timeZone', 'fields', 'blanks', 'sheet', 'encoding', 'limits'];

export function settingsOf(
  owner: string,
  schema: z.ZodType,
  options: SheetOptions,
  ownKeys: readonly string[] = [],
): Settings {
  checkKeys(owner, options, [...KEYS, ...ownKeys]);
  const { timeZone = 'UTC', fields: given = {}, limits = {}, blanks, sheet, encoding } = options;
  checkTimeZone(timeZone);
  const locale = localeFor(options.locale);
  const leaves = describeFields(schema, 'input') as Leaf[];
  checkKeys(
    `The \`fields\` of ${owner}`,
    given,
    leaves.map(({ name }) => name),
  );

  const fields = leaves.map((leaf): SheetField => {
    const what = `the field "${leaf.name}" of ${owner}`;
    const own = (Object.hasOwn(given, leaf.name) && given[leaf.name]) || {};
    checkKeys(`In ${owner}, the field "${leaf.name}"`, own, ['label', 'headings', 'choices']);
    const {
      label = leaf.label,
      headings = [],
      choices = leaf.kind === 'enum' ? leaf.choices : undefined,
    } = own;
    return {
      ...leaf,
      label,
      timeZone,
      headings: [headings].flat(),
      offered: choices && flatten(listChoices<Label>(what, choices)),
    };
  });
  const [wording, enforce] = [wordingFor(locale, options.messages), enforcer(limits, locale)];
  return {
    fields,
    locale,
    hasLocale: options.locale !== undefined,
    wording,
    enforce,
    blanks,
    sheet,
    encoding,
  };
}

/** A label in each of its languages. */
export function spellingsOf(label: Label): string[] {
  return typeof label === 'string' ? [label] : Object.values<string>(label);
}
