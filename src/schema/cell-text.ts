// How text and lists stand in a cell. Downloads write it and imports read it, so both halves are here.

/**
 * Spreadsheets skip leading spaces, and some read the full-width signs as the usual ones. Text that already
 * looks guarded counts too, or its apostrophe would be lost on the way back.
 */
const FORMULA = /^'*(?:[\t\r\n]|[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠])/u;
const BREAKS_LIST = /[,;\r\n]|^[\s[]|\s$|^$/;

/** A number whose point marks decimals in some countries, and thousands in others. */
export const LIKE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** The most characters that Excel keeps in a cell. */
export const LONGEST_CELL = 32_767;

/** Text that no spreadsheet will run. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** Items with commas between them, or as JSON if they could not be told apart again. */
export function joinList(items: readonly string[]): string {
  return items.some((item) => BREAKS_LIST.test(item)) ? JSON.stringify(items) : items.join(', ');
}

/** What JSON text stands for; undefined for any other text. */
export function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A cell's items: JSON, or else set off by lines, semicolons or commas, whichever of those comes first here. */
export function splitList(text: string, comma: string | RegExp = ','): string[] {
  const json = text.startsWith('[') ? fromJson(text) : undefined;
  if (Array.isArray(json))
    return json.map((item) => (typeof item === 'string' ? item : JSON.stringify(item)));
  const separator = ['\n', ';'].find((mark) => text.includes(mark)) ?? comma;
  return text.split(separator).flatMap((item) => item.trim() || []);
}

/** What a spreadsheet calls a column: `A` for 0, `AA` for 26. */
export function columnLetters(index: number): string {
  return (
    (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}

/** The words that stand for a blank, in a column that is not text. */
export const USUAL_BLANKS = ['NA', 'N/A', 'NULL', '\\N'];
