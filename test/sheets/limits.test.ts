import { describe, expect, it, vi } from 'vitest';
import { number, part, read, rows, text, workbook } from './support.js';

const csv = `Name,Mass\n${'a,1\n'.repeat(100)}`;
const xlsx = workbook({ S: rows([text('Name'), text('Mass')], ...Array(100).fill([text('a'), number(1)])) });

/** An archive whose last entry claims another unpacked size. */
function claiming(archive, size) {
  const bytes = Buffer.from(archive);
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

describe.each([
  ['CSV', csv],
  ['xlsx', xlsx],
])('the limits on %s', (_, content) => {
  it.each([
    [{ bytes: 100 }, 'no larger than 100 bytes'],
    [{ rows: 99 }, 'no more than 99 rows'],
    [{ rows: 9 }, 'no more than 9 rows'],
    [{ columns: 1 }, 'no more than 1 columns'],
    [{ cellLength: 3 }, 'no more than 3 characters'],
    [{ cells: 201 }, 'no more than 201 cells'],
  ])('refuse a file past %j', async (limits, message) => {
    expect(await read(content, part, { limits })).toEqual([expect.stringContaining(message)]);
  });

  it('let through a file that just meets them', async () => {
    expect(
      await read(content, part, { limits: { rows: 100, columns: 2, cells: 202, bytes: content.length } }),
    ).toHaveLength(100);
  });
});

describe('a small workbook', () => {
  it('that would unpack to gigabytes is refused', async () => {
    expect(await read(claiming(xlsx, 4e9))).toEqual(['The file must unpack to no more than 300 MB']);
  });

  it('that unpacks to more than it claims is refused', async () => {
    expect(await read(claiming(xlsx, 100))).toEqual([expect.stringContaining('cannot be read')]);
  });

  it.each([
    ['<row r="1000000"><c r="ALL1000000"><v>1</v></c></row>', '10,000,000 cells'],
    ["<row><c r = 'A1'\rr='ZZZZZZ1'><v>1</v></c></row>", 'needs a column'],
    ['<row><c r="ZZZZZZ1"><v>1</v></c></row>', '1,000 columns'],
    ['<row r="4000000000"><c><v>1</v></c></row>', 'cannot be read'],
  ])('with a far cell is not filled up to it: %s', async (sheet, message) => {
    expect(await read(workbook({ S: sheet }))).toEqual([expect.stringContaining(message)]);
  });
});

it.each([
  ['papaparse', csv, 'npm install papaparse'],
  ['read-excel-file/universal', xlsx, 'npm install read-excel-file fflate'],
])('gives the install command if %s is missing', async (name, content, command) => {
  vi.doMock(name, () => Promise.reject(new Error('Not found')));
  await expect(read(content)).rejects.toThrow(command);
  vi.doUnmock(name);
});
