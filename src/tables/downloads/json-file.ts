import type { Chunks, DownloadFile } from './download-file.js';

/** A bigint is text, since most readers of JSON would round it. */
function json(value: unknown): string {
  if (value === undefined) return 'null';
  if (typeof value === 'bigint') return `"${value}"`;
  if (typeof value !== 'object') return JSON.stringify(value);
  return JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
}

/** Two computed columns may share a name, and a reader would keep only the last. */
function distinct(keys: readonly string[]): string[] {
  const taken = new Set<string>();
  for (const key of keys) {
    let name = key;
    for (let count = 2; taken.has(name); count++) name = `${key} ${count}`;
    taken.add(name);
  }
  return [...taken];
}

/** An array of objects, one to a line. */
export async function* jsonFile<Row>({ columns, batches }: DownloadFile<Row>): Chunks {
  const names = distinct(columns.map(({ key }) => key)).map(json);
  const record = (row: Row): string =>
    `{${columns.map(({ value }, index) => `${names[index] as string}:${json(value(row))}`).join()}}`;
  let before = '[';
  for await (const rows of batches) {
    if (rows.length === 0) continue;
    yield `${before}\n${rows.map(record).join(',\n')}`;
    before = ',';
  }
  yield before === '[' ? '[]\n' : '\n]\n';
}
