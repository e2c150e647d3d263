// JSON in which a whole number keeps all its digits, as a bigint if it must.
const TOKENS = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

export function jsonText(value: unknown): string {
  const mark = `\u0001${Math.random()}`;
  const json = JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'bigint' ? `${mark}${item}` : item,
  );
  return json.replace(new RegExp(`"\\\\u0001${mark.slice(1)}(-?\\d+)"`, 'g'), '$1');
}

/** Puts what `write` gives in the place of each number. */
export function withNumbers(json: string, write: (number: string) => string): string {
  return json.replace(TOKENS, (token) => (token.startsWith('"') ? token : write(token)));
}

/** It throws as `JSON.parse` does. */
export function exactJson(json: string): unknown {
  if (!/\d{16}/.test(json)) return JSON.parse(json);
  const mark = String(Math.random());
  const isBig = (number: string): boolean => /^-?\d+$/.test(number) && !Number.isSafeInteger(Number(number));
  return JSON.parse(
    withNumbers(json, (number) => (isBig(number) ? `"${mark}${number}"` : number)),
    (_, item: unknown) =>
      typeof item === 'string' && item.startsWith(mark) ? BigInt(item.slice(mark.length)) : item,
  );
}
