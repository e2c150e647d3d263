import type * as Fflate from 'fflate';
import { missingPackage } from '../../schema/missing-package.js';
import { Refusal, unreadable } from '../sheet-error.js';
import type { Settings } from '../sheet-options.js';
import type { Grid, SheetCell } from '../sheet.js';
import { unzip } from './unzip.js';
import { attribute, EPOCHS, momentText, shownByStyle } from './xlsx-formats.js';
import { sheetScreener } from './xlsx-screen.js';

type Reader = typeof import('read-excel-file/universal').default;

const WANTED =
  /^docProps\/app\.xml$|^xl\/(?!calcChain|chart|drawings|externalLinks|pivot|theme).*\.(xml|rels)$/;
const WORKBOOK = 'xl/workbook.xml';

async function loadPackages(): Promise<[typeof Fflate, Reader]> {
  try {
    return [await import('fflate'), (await import('read-excel-file/universal')).default];
  } catch (cause) {
    throw missingPackage('Reading an xlsx file', 'read-excel-file fflate', cause);
  }
}

/** A whole number that a double would round stays as it is written. */
const parseNumber = (text: string): string | number => (/^-?\d{16,}$/.test(text) ? text : Number(text));

function cellOf(value: unknown, epoch: number, isOwn: boolean): SheetCell {
  if (value instanceof Date) return momentText(value.getTime(), epoch);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'string') return (isOwn ? value : value.trim()) || null;
  return typeof value === 'number' ? value : null;
}

async function readGrids(
  bytes: Uint8Array,
  fflate: typeof Fflate,
  read: Reader,
  { enforce, sheet }: Settings,
): Promise<Grid[]> {
  const files = unzip(fflate, bytes, WANTED, enforce);
  const textOf = (path: string): string => new TextDecoder().decode(files.get(path));
  const workbook = textOf(WORKBOOK);
  const epoch = /\sdate1904=["'](1|true)/.test(workbook) ? EPOCHS[1904] : EPOCHS[1900];
  // The reader knows only one of the ways to say yes, and LibreOffice writes the other.
  files.set(WORKBOOK, fflate.strToU8(workbook.replace(/(?<=\sdate1904=["'])true/, '1')));
  const isOwn = textOf('docProps/app.xml').includes('<Application>Lozenge<');
  const states = (workbook.match(/<(\w{1,9}:)?sheet\s[^<]*/g) ?? []).map(
    (tag) => attribute(tag, 'state') ?? 'visible',
  );
  // A download goes on in further sheets, and to read only the first would lose rows.
  if (isOwn && states.length > 1 && sheet === undefined) throw new Refusal({ key: 'sheetContinues' });
  const screen = sheetScreener(shownByStyle(textOf('xl/styles.xml'), epoch), enforce);
  for (const path of files.keys()) {
    const xml = textOf(path);
    if (xml.includes('sheetData')) files.set(path, fflate.strToU8(screen(xml)));
  }

  const archive = fflate.zipSync(Object.fromEntries(files), { level: 0 });
  const sheets = await read(archive.buffer, { trim: false, parseNumber });
  const chosen = sheets.filter(({ sheet: name }, index) =>
    sheet === undefined ? states[index] === 'visible' : name === sheet,
  );
  if (sheet !== undefined && chosen.length === 0)
    throw new Refusal({ key: 'sheetNotFound', values: { name: sheet } });

  // A chart's sheet has no data, and a crafted workbook may list one sheet many times.
  return [...new Set(chosen.map(({ data }) => data as unknown[][] | undefined))].map((data = []) => ({
    origin: { format: 'xlsx', isOwn },
    rows: data
      .map((values, index) => ({
        row: index + 1,
        cells: values.map((value) => {
          if (typeof value === 'string') enforce('cellLength', value.length, index + 1);
          return cellOf(value, epoch, isOwn);
        }),
      }))
      .filter(({ cells }) => cells.some((cell) => cell !== null)),
  }));
}

/** The rows of a workbook's visible sheets, or of the one that is asked for. */
export async function xlsxGrids(bytes: Uint8Array, settings: Settings): Promise<Grid[]> {
  const [fflate, read] = await loadPackages();
  try {
    return await readGrids(bytes, fflate, read, settings);
  } catch (error) {
    throw error instanceof Refusal ? error : unreadable();
  }
}
