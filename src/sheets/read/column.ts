import type { MessageKey, MessageValues } from '../../locale/messages.js';
import type { Read } from '../../schema/read-value.js';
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

const MOST_QUOTED = 60;

/** A cell's text, short enough for a message. */
export function excerpt(text: string): string {
  return text.length > MOST_QUOTED ? `${text.slice(0, MOST_QUOTED).replace(/\p{Cs}$/u, '')}…` : text;
}

/** A problem whose message may quote the cell as its `value`. */
export function refuse(key: MessageKey, cell = '', values?: MessageValues): Read {
  return { success: false, problem: { key, values: { value: excerpt(cell), ...values } } };
}

/** The one notation that a column's values show. */
export function agreed<Notation>(
  texts: readonly string[],
  shownBy: (text: string) => Notation | undefined,
): Notation | 'both' | 'none' {
  const shown = [...new Set([...new Set(texts)].flatMap((text) => shownBy(text) ?? []))];
  return shown.length > 1 ? 'both' : (shown[0] ?? 'none');
}
