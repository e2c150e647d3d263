import type { Settings, SheetField } from '../sheet-options.js';
import type { Origin } from '../sheet.js';

/** What reading one cell needs to know of its column. */
export interface Column {
  readonly field: SheetField;
  /** Every cell that is text, or every item if the field is a list. */
  readonly texts: () => string[];
  readonly origin: Origin;
  readonly decimalPoint: 'sure' | 'likely' | undefined;
  readonly settings: Settings;
}

/** The one notation that a column's values show. */
export function agreed<Notation>(
  texts: readonly string[],
  shownBy: (text: string) => Notation | undefined,
): Notation | 'both' | 'none' {
  const shown = [...new Set([...new Set(texts)].flatMap((text) => shownBy(text) ?? []))];
  return shown.length > 1 ? 'both' : (shown[0] ?? 'none');
}
