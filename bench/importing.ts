import { readSheet } from 'lozenge/sheets';
import * as z from 'zod';
import { localeFor } from '../src/locale/locale.js';
import { describeFields } from '../src/schema/describe-fields.js';
import type { DownloadFormat } from '../src/tables/downloads/download-file.js';
import { fileResponse } from '../src/tables/downloads/file-response.js';
import { interleave, printTable, timeOf, type Settings } from './measure.js';

const SIZES = [10_000, 100_000];
const METALS = ['brass', 'steel', 'copper'] as const;

const part = z.object({
  id: z.int(),
  name: z.string().max(80),
  metal: z.enum(METALS),
  mass: z.number().nullable(),
  price: z.number(),
  made: z.iso.date(),
  checked: z.date(),
  isSpare: z.boolean(),
});
type Part = z.infer<typeof part>;

function fileOf(format: DownloadFormat, size: number): Promise<Blob> {
  const rows = Array.from({ length: size }, (_, id): Part => ({
    id,
    name: `Bolt ${(id * 7919).toString(36)}, größe ${id % 97}`,
    metal: METALS[id % 3] ?? 'brass',
    mass: id % 11 === 0 ? null : (id % 9973) / 8,
    price: (id % 4999) / 100,
    made: new Date(Date.UTC(2015, 0, id % 3650)).toISOString().slice(0, 10),
    checked: new Date(1.7e12 + id * 61_000),
    isSpare: id % 5 === 0,
  }));
  const columns = describeFields(part, 'output').map(({ name, kind }) => ({
    label: name,
    key: name,
    kind,
    value: (row: Part) => row[name as keyof Part],
  }));
  return fileResponse({ format, columns, batches: [rows], filename: 'parts', locale: localeFor() }).blob();
}

async function importAll(file: Blob, size: number): Promise<void> {
  const { data, errors } = await readSheet(file, part);
  if (data?.length !== size) throw new Error(`The import failed: ${JSON.stringify(errors?.[0])}`);
}

/** From a file's bytes to checked rows of eight columns. */
export async function benchImporting({ rounds }: Settings): Promise<void> {
  const lines = [['`readSheet`', ...SIZES.map((size) => `${size.toLocaleString('en')} rows, ms`), 'Ratio']];
  for (const format of ['csv', 'xlsx'] as const) {
    const samplers = SIZES.map(async (size) => {
      const file = await fileOf(format, size);
      return () => timeOf(() => importAll(file, size), 500);
    });
    const [few = NaN, many = NaN] = await interleave(Math.min(rounds, 3), await Promise.all(samplers));
    lines.push([format, few.toFixed(0), many.toFixed(0), (many / few).toFixed(1)]);
  }
  printTable(lines);
}
