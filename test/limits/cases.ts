import { zipSync } from 'fflate';
import { defineForm, defineTable, link, page, render } from 'lozenge';
import { script } from 'lozenge/server';
import { readSheet } from 'lozenge/sheets';
import * as z from 'zod';
import { streamed } from '../support/dom.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const pairs = (count, make) => times(count, make).join('&');

const Parts = z.object({
  id: z.int(),
  name: z.string(),
  ...Object.fromEntries(times(8, (n) => [`c${n}`, z.int()])),
});
const parts = times(100, (id) => ({
  id,
  name: `Part ${id}`,
  ...Object.fromEntries(times(8, (n) => [`c${n}`, n])),
}));
const links = times(200, (n) => link(`Link ${n}`, `/parts/${n}#top`));

/** A page that repeats as much of its request as any page does. */
export async function visit(limits, path, init = {}) {
  const site = script({ limits, trusted: () => ({ user: 'ann' }) }, async ({ url }) =>
    page({ title: 'Parts' }, links, await defineTable(Parts).view(parts, url)),
  );
  const response = await site(new Request(`https://lab.example${path}`, { duplex: 'half', ...init }));
  return `${response.status} ${await response.text()}`;
}

const post = (limits, body, type = 'application/x-www-form-urlencoded') =>
  visit(limits, '/', { method: 'POST', body, headers: { 'content-type': type } });

/** A body of files that is made only as it is read. */
function upload(limits, count, mebibytes = 0) {
  const block = Buffer.alloc(2 ** 20);
  function* body() {
    for (let file = 0; file < count; file++) {
      yield Buffer.from('--B\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n');
      for (let sent = 0; sent < mebibytes; sent++) yield block;
      yield Buffer.from('x\r\n');
    }
    yield Buffer.from('--B--\r\n');
  }
  return post(limits, ReadableStream.from(body()), 'multipart/form-data; boundary=B');
}

const table = (limits) =>
  defineTable(Parts, {
    limits,
    actions: { retire: 'Retire' },
    columns: [{ key: 'id', filter: 'choices' }, 'name', ...times(8, (n) => `c${n}`)],
  });
const view = async (limits, query) => render(await table(limits).view(parts, `/?${query}`));

const Order = z.object({ copies: z.array(z.email()), lines: z.array(z.object({ part: z.int() })) });
const partLookup = {
  search: (_, { limit }) => parts.slice(0, limit).map(({ id, name }) => ({ value: id, label: name })),
  offered: () => [],
};

/** A form as it is shown again after a submission. */
async function submit(limits, fields, choices = {}) {
  const form = defineForm(Order, { limits }).withChoices(choices);
  const result = await form.parse(new URLSearchParams(fields));
  return `${JSON.stringify(result.errors)} ${await streamed(form.view({ result }))}`;
}

async function sheet(limits, content, name = 'a.csv') {
  const result = await readSheet(new File([content], name), z.object({ a: z.string().optional() }), {
    limits,
  });
  return JSON.stringify(result.errors ?? 'Read');
}

/** A small archive that says it unpacks to so many megabytes. */
function workbook(megabytes) {
  const zip = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(1000) }));
  zip.writeUInt32LE(megabytes * 1e6, zip.indexOf('PK\x01\x02') + 24);
  return zip;
}

/**
 * By room and limit: the words of its refusal, an amount just past it, an amount far past it, and how to send
 * an amount under some limits. There is no amount just past a limit if reading so much would take seconds.
 */
export const CASES = {
  script: {
    totalBytes: [/^413.*at most 100 MiB/s, 101, 100_000, (limits, n) => upload(limits, 1, n)],
    textBytes: [
      /^413.*at most 2 MiB of text/s,
      2.1e6,
      2e7,
      (limits, n) => post(limits, `a=${'x'.repeat(n)}`),
    ],
    fields: [/^413.*at most 10,000 fields/s, 10_001, 1e6, (limits, n) => post(limits, 'a&'.repeat(n))],
    files: [/^413.*at most 100 files/s, 101, 1e7, (limits, n) => upload(limits, n)],
    urlBytes: [/^414.*at most 16 KiB long/s, 16_384, 2e6, (limits, n) => visit(limits, `/${'x'.repeat(n)}`)],
    queryFields: [
      /^414.*at most 1,000 parameters/s,
      1001,
      8000,
      (limits, n) => visit(limits, `/?${'a&'.repeat(n)}`),
    ],
    headerBytes: [
      /^431.*at most 32 KiB of cookies/s,
      8200,
      1e6,
      (limits, n) => visit(limits, '/', { headers: { cookie: 'a=1;'.repeat(n) } }),
    ],
    // Each of these characters is nine bytes in a link.
    contextBytes: [
      /^413.*context.*at most 4 KiB/s,
      460,
      690_000,
      (limits, n) => post(limits, `cx_a=${'写'.repeat(n)}`),
    ],
    contextVariables: [
      /^413.*at most 100 cx_/s,
      101,
      10_000,
      (limits, n) =>
        post(
          limits,
          pairs(n, (i) => `cx_${i}=1`),
        ),
    ],
  },
  table: {
    queryLength: [/16,000 characters/, 16_001, 2e6, (limits, n) => view(limits, `page=${'0'.repeat(n)}`)],
    otherLength: [/4,000 characters/, 4001, 15_000, (limits, n) => view(limits, `other=${'x'.repeat(n)}`)],
    searchLength: [/200 characters at most/, 201, 15_000, (limits, n) => view(limits, `q=${'x'.repeat(n)}`)],
    searchWords: [
      /12 words at most/,
      13,
      50,
      (limits, n) => view(limits, `q=${times(n, (i) => `w${i}`).join('+')}`),
    ],
    filterValues: [
      /300 values at most/,
      301,
      2000,
      (limits, n) =>
        view(
          limits,
          pairs(n, (i) => `id=${i}`),
        ),
    ],
    sortColumns: [
      /5 columns at most/,
      6,
      8,
      (limits, n) => view(limits, `sort=${times(n, (i) => `c${i}`).join()}`),
    ],
    selectedRows: [
      /10,000 rows at most/,
      10_001,
      200_000,
      (limits, n) =>
        JSON.stringify(
          table(limits).parseSelection(
            new URLSearchParams(`selected.action=retire&${pairs(n, (i) => `selected=${i}`)}`),
          ),
        ),
    ],
  },
  form: {
    rows: [/no more than 2,000 rows/, 2001, 1e9, (limits, n) => submit(limits, `lz-rows.lines=${n}`)],
    items: [
      /no more than 10,000 in all/,
      10_001,
      200_000,
      (limits, n) => submit(limits, { copies: 'a\n'.repeat(n) }),
    ],
    searches: [
      /makes 20 searches at a time/,
      21,
      200,
      (limits, n) =>
        submit(limits, `lz-rows.lines=${n}&${pairs(n, (i) => `lz-find.lines.${i}.part=${i}`)}`, {
          'lines.part': partLookup,
        }),
    ],
  },
  sheet: {
    bytes: [
      /no larger than 50 MB/,
      undefined,
      200,
      (limits, n) => sheet(limits, new Blob(['a\n', ...Array(n).fill(new Blob([`${'x'.repeat(1e6)}\n`]))])),
    ],
    unpackedBytes: [
      /unpack to no more than 300 MB/,
      301,
      4000,
      (limits, n) => sheet(limits, workbook(n), 'a.xlsx'),
    ],
    rows: [/500,000 rows/, undefined, 5e6, (limits, n) => sheet(limits, `a\n${'x\n'.repeat(n)}`)],
    cellLength: [/1,000,000 characters/, 1_000_001, 4e7, (limits, n) => sheet(limits, `a\n${'x'.repeat(n)}`)],
    columns: [/1,000 columns/, 1001, 1e6, (limits, n) => sheet(limits, `a${',b'.repeat(n)}\n1`)],
    cells: [
      /10,000,000 cells/,
      undefined,
      25_000,
      (limits, n) => sheet(limits, `a${','.repeat(899)}\n${`x${','.repeat(899)}\n`.repeat(n)}`),
    ],
  },
};
