// The fixed parts of a workbook, as ECMA-376 names them.

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const OFFICE = 'application/vnd.openxmlformats-officedocument';

export const HEADING = 'heading';
/** For text of several lines, of which a cell would otherwise show one. */
export const LINES = 'lines';

const CLOCKS = ['hh:mm', 'hh:mm:ss', 'hh:mm:ss.000'];
const MOMENT_FORMATS = [
  'yyyy-mm-dd',
  ...CLOCKS.flatMap((clock) => [clock, `yyyy-mm-dd ${clock}`, `yyyy-mm-dd ${clock} "UTC"`]),
];
/** Lower ids are the built-in formats. */
const FIRST_OWN_FORMAT = 164;

/** Each style's index, by its number format. */
export const STYLES = new Map(
  ['General', HEADING, '@', '0', LINES, ...MOMENT_FORMATS].map((name, index) => [name, index]),
);

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** What XML forbids or would change is written `_x000D_`, as is the `_` of text that could be taken for that. */
const UNSAFE = /[&<>"\uFFFE\uFFFF\p{Cs}]|[^\P{Cc}\t\n]|_(?=x[\da-fA-F]{4})/gu;

export function escapeXml(text: string): string {
  return text.replace(
    UNSAFE,
    (mark) => ENTITIES[mark] ?? `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

function styles(): string {
  const style = (format: number, look = 0, wraps = 0): string =>
    `<xf numFmtId="${format}" fontId="${look}" fillId="${look * 2}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment vertical="top" wrapText="${wraps}"/></xf>`;
  const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
  const fill = (type: string, color = ''): string =>
    `<fill><patternFill patternType="${type}">${color}</patternFill></fill>`;
  const list = (name: string, items: string[]): string =>
    `<${name} count="${items.length}">${items.join('')}</${name}>`;
  return [
    `<styleSheet ${MAIN}>`,
    list(
      'numFmts',
      MOMENT_FORMATS.map(
        (code, index) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + index}" formatCode="${escapeXml(code)}"/>`,
      ),
    ),
    list('fonts', [font(''), font('<b/>')]),
    list('fills', [fill('none'), fill('gray125'), fill('solid', '<fgColor rgb="FFEEF0F3"/>')]),
    list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
    list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list('cellXfs', [
      style(0),
      style(49, 1),
      style(49),
      style(1),
      style(0, 0, 1),
      ...MOMENT_FORMATS.map((_, index) => style(FIRST_OWN_FORMAT + index)),
    ]),
    list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    '</styleSheet>',
  ].join('');
}

function relations(targets: readonly (readonly [type: string, path: string])[]): string {
  const items = targets.map(
    ([type, path], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

/** Within `xl/`. */
export const sheetPath = (index: number): string => `worksheets/sheet${index + 1}.xml`;

/** A column's width in digits, and the style that cells typed into it will take. */
export interface ColumnLook {
  readonly width: number;
  readonly format: string;
}

/** A sheet up to its first row, which stays in view. */
export function sheetStart(looks: readonly ColumnLook[], direction: 'ltr' | 'rtl'): string {
  const columns = looks.map(
    ({ width, format }, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${STYLES.get(format) as number}" customWidth="1"/>`,
  );
  return (
    `${XML}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0" rightToLeft="${Number(direction === 'rtl')}">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `<cols>${columns.join('')}</cols><sheetData>`
  );
}

export const SHEET_END = '</sheetData></worksheet>';

/** It needs nothing from the rows, so it can go first and give the response bytes to start with. */
export const PROPERTIES = [
  'docProps/app.xml',
  `${XML}<Properties xmlns="${SCHEMAS}/officeDocument/2006/extended-properties"><Application>Lozenge</Application></Properties>`,
] as const;

/** The parts that follow the sheets, by path. */
export function workbookParts(sheetNames: readonly string[]): [path: string, xml: string][] {
  const paths = sheetNames.map((_, index) => sheetPath(index));
  const sheets = sheetNames.map(
    (name, index) => `<sheet name="${escapeXml(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const typed = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="${OFFICE}.${type}+xml"/>`;
  const types = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    typed('docProps/app.xml', 'extended-properties'),
    typed('xl/workbook.xml', 'spreadsheetml.sheet.main'),
    typed('xl/styles.xml', 'spreadsheetml.styles'),
    ...paths.map((path) => typed(`xl/${path}`, 'spreadsheetml.worksheet')),
  ];
  return Object.entries({
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join('')}</Types>`,
    '_rels/.rels': relations([
      ['officeDocument', 'xl/workbook.xml'],
      ['extended-properties', 'docProps/app.xml'],
    ]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...paths.map((path) => ['worksheet', path] as const),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': styles(),
  }).map(([path, xml]) => [path, XML + xml]);
}
