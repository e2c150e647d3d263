import { fold, tidy } from '../../locale/typed-text.js';
import type { Matching, SheetCell } from '../sheet.js';
import { spellingsOf, type SheetField } from '../sheet-options.js';

export type Matcher = (cells: readonly SheetCell[]) => Matching;

const LONGEST_HEADING = 1000;

/** Text without its case, accents and spacing. */
const loosely = (text: string): string => fold(tidy(text)).replace(/[\s_.-]+/g, '');
const lettersOf = (text: string): string => loosely(text).replace(/[^\p{L}\p{M}\p{N}]+/gu, '');

const labelsOf = ({ label, headings }: SheetField): string[] => [label, ...headings].flatMap(spellingsOf);
const namesOf = (field: SheetField): string[] => [
  field.name,
  ...labelsOf(field),
  ...field.parents
    .slice(-1)
    .flatMap((parent) =>
      spellingsOf(parent.label).flatMap((outer) => labelsOf(field).map((own) => `${outer} ${own}`)),
    ),
];

/** The strictest first. Labels lead, since downloads have them for headings. */
const ROUNDS: readonly (readonly [names: (field: SheetField) => string[], form: (text: string) => string])[] =
  [
    [labelsOf, String],
    [({ name }) => [name], String],
    [namesOf, loosely],
    [namesOf, lettersOf],
  ];

function groupBy<T>(items: readonly T[], keysOf: (item: T) => string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      const group = groups.get(key);
      if (group) group.push(item);
      else if (key !== '') groups.set(key, [item]);
    }
  }
  return groups;
}

/**
 * Matches a row of headings to fields. Fields that share a label take as many columns of that heading, in
 * order. A heading that is repeated for one field is matched twice, so that reading can ask which is meant.
 */
export function headingMatcher(fields: readonly SheetField[]): Matcher {
  const rounds = ROUNDS.map(([names, form]) => ({
    form,
    byName: groupBy(fields, (field) => names(field).map(form)),
  }));
  return (cells) => {
    const matching: (string | undefined)[] = cells.map(() => undefined);
    for (const { form, byName } of rounds) {
      const open = [...cells.keys()].filter(
        (column) =>
          cells[column] !== null &&
          String(cells[column]).length <= LONGEST_HEADING &&
          matching[column] === undefined,
      );
      for (const [heading, columns] of groupBy(open, (column) =>
        [form(String(cells[column] ?? ''))].filter((text) => byName.has(text)),
      )) {
        const free = (byName.get(heading) ?? []).filter(({ name }) => !matching.includes(name));
        if (free.length !== 1 && free.length !== columns.length) continue;
        for (const [index, column] of columns.entries()) matching[column] = (free[index] ?? free[0])?.name;
      }
    }
    return matching;
  };
}
