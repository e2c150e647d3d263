import { inLanguage } from '../../locale/translated.js';
import { fold, tidy } from '../../locale/typed-text.js';
import { found, type Read } from '../../schema/read-value.js';
import type { ChoiceValue } from '../../schema/field.js';
import { spellingsOf, type SheetField } from '../sheet-options.js';
import { refuse, type Column } from './column.js';

type Choice = NonNullable<SheetField['offered']>[number];

/** A message lists the choices only if they are this few. */
const MOST_LISTED = 12;

const relaxed = (text: string): string => fold(tidy(text));
const valuesOf = ({ value }: Choice): string[] => [String(value)];
const labelsOf = ({ label }: Choice): string[] => (label === undefined ? [] : spellingsOf(label));

/** Finds a choice by its value, then by its label in any language, and then by either whatever its case. */
export function choiceReader(
  { field, settings: { locale } }: Column,
  typed: (text: string) => Read,
): (cell: string) => Read {
  const offered = field.offered?.filter(({ disabled }) => !disabled) ?? [];
  const rounds = [String, relaxed].flatMap((form) =>
    [valuesOf, labelsOf].map((namesOf) => {
      const values = new Map<string, Set<ChoiceValue>>();
      for (const choice of offered) {
        for (const name of namesOf(choice).map((text) => form(text)))
          values.set(name, (values.get(name) ?? new Set()).add(choice.value));
      }
      return (cell: string): Set<ChoiceValue> | undefined => values.get(form(cell));
    }),
  );
  const names = offered
    .slice(0, MOST_LISTED + 1)
    .map(({ value, label = String(value) }) => inLanguage(label, locale.tag));
  const choices = locale.lists({ type: 'disjunction' }).format(names);
  const unknown =
    names.length > 0 && names.length <= MOST_LISTED ? 'sheetChoiceListed' : 'sheetChoiceUnknown';

  return (cell) => {
    for (const round of rounds) {
      const [value, other] = round(cell) ?? [];
      if (other !== undefined) return refuse('sheetChoiceAmbiguous', cell);
      // A choice need not have its field's type: a bigint or a date is given as text.
      if (value !== undefined) return field.kind === 'enum' ? found(value) : typed(String(value));
    }
    return refuse(unknown, cell, { choices });
  };
}
