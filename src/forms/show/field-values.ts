import type { Locale } from '../../locale/locale.js';
import type { Content } from '../../render/template.js';
import type { Field } from '../../schema/field.js';
import { notGiven } from '../../widgets/controls/details-list.js';
import { separatorOf } from '../../widgets/display/value-text.js';
import { showValue } from './details-value.js';

/** A value or an array's items, less the blanks. */
export function givenItems(value: unknown): unknown[] {
  return [value]
    .flat()
    .filter((item) => (item ?? '') !== '' && !Number.isNaN(item instanceof Date ? item.getTime() : item));
}

/** All that a field holds, for reading. */
export function showValues(
  field: Field,
  value: unknown,
  options: Parameters<typeof showValue>[2],
  locale: Locale,
  timeZone: string,
): Content {
  const items = givenItems(value);
  if (items.length === 0) return notGiven;
  return items.map((item, index) => [
    index > 0 ? separatorOf(field) : '',
    showValue(field, item, options, locale, timeZone),
  ]);
}
