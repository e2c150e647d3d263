import { strToU8, zipSync } from 'fflate';
import { readSheet } from 'lozenge/sheets';
import * as z from 'zod';

export const part = z.object({ name: z.string(), mass: z.number().nullable() });
export const file = (content) => new File([content], 'upload');

/** The rows, or else each error as one line. */
export async function read(content, schema = part, options?) {
  const { data, errors } = await readSheet(file(content), schema, options);
  return data ?? errors.map(({ row, column, message }) => [row, column, message].filter(Boolean).join(' | '));
}

/** The values of one column, in a file with semicolons. */
export async function column(type, cells, options?) {
  const rows = await read(
    ['V;Other', ...cells.map((cell) => `${cell};x`)].join('\n'),
    z.object({ v: type }),
    options,
  );
  return rows.map((row) => (typeof row === 'string' ? row : row.v));
}

export const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
export const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
export const rows = (...lists) => lists.map((cells) => `<row>${cells.join('')}</row>`).join('');

/** A workbook, from each sheet's rows. Style 1 is the built-in date, and the next ones are `formats`. */
export function workbook(sheets, { formats = [], is1904 = false, hidden = [] } = {}) {
  const names = Object.keys(sheets);
  const list = (items, write) => items.map(write).join('');
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><workbookPr date1904="${is1904 === true ? 1 : is1904}"/><sheets>${list(names, (name, index) => `<sheet name="${name}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="s${index}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${list(names, (_, index) => `<Relationship Id="s${index}" Type="${type}/worksheet" Target="s${index}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${list(formats, (code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${code}"/>`)}</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/>${list(formats, (_, index) => `<xf numFmtId="${164 + index}"/>`)}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/s${index}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
