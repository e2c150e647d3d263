import { defineForm, renderBytes, type Lookup } from 'lozenge';
import * as z from 'zod';
import { CONTEXT, specimens } from './data.js';
import { interleave, printTable, timeOf, type Settings } from './measure.js';

const SIZES = [100, 1000];

const places = Array.from({ length: 5000 }, (_, value) => ({ value, label: `Place ${value}` }));
const lookup: Lookup = {
  search: (_, { limit }) => places.slice(0, limit),
  offered: (values) => values.flatMap((value) => places[Number(value)] ?? []),
};

const row = z.object({ id: z.int().optional(), name: z.string(), place: z.int(), count: z.int().min(0) });
const Survey = defineForm(z.object({ rows: z.array(row) }), {
  fields: { rows: { layout: 'table', key: 'id' } },
}).withChoices({ 'rows.place': lookup });

interface Case {
  readonly values: { rows: z.output<typeof row>[] };
  readonly asNew: URLSearchParams;
  readonly asEdit: URLSearchParams;
}

const show = (values: Case['values'], editing: boolean): Uint8Array =>
  renderBytes(Survey.view({ values, editing }), { context: CONTEXT });

/** What a browser sends for a page of text boxes and hidden fields, once every count has been changed. */
function submission(page: Uint8Array): URLSearchParams {
  const inputs = new TextDecoder().decode(page).matchAll(/<input[^>]* name="([^"]*)"[^>]* value="([^"]*)"/g);
  return new URLSearchParams(
    Array.from(inputs, ([, name = '', value = '']) => [name, name.endsWith('.count') ? '999' : value]),
  );
}

function caseOf(size: number): Case {
  const values = { rows: specimens(size).map(({ id, name, count }, place) => ({ id, name, place, count })) };
  return { values, asNew: submission(show(values, false)), asEdit: submission(show(values, true)) };
}

async function parse({ values }: Case, body: URLSearchParams, current?: object): Promise<void> {
  const { data } = await Survey.parse(body, { current });
  if (data?.rows.filter(({ count }) => count === 999).length !== values.rows.length)
    throw new Error('The form did not give back its rows, so there is nothing to time.');
}

const ways: Record<string, (each: Case) => unknown> = {
  Show: ({ values }) => show(values, false),
  'Show a stored record': ({ values }) => show(values, true),
  Parse: (each) => parse(each, each.asNew),
  'Parse and merge with a stored record': (each) => parse(each, each.asEdit, each.values),
};

/** A form whose list has a key, two text boxes and a long lookup in each row. */
export async function benchForms({ rounds }: Settings): Promise<void> {
  const cases = SIZES.map(caseOf);
  const lines = [['A form with a list', '100 rows, ms', '1,000 rows, ms', 'Ratio']];
  for (const [name, way] of Object.entries(ways)) {
    const samplers = cases.map((each) => () => timeOf(() => way(each), 100));
    await interleave(2, samplers);
    const [short = NaN, long = NaN] = await interleave(rounds, samplers);
    lines.push([name, ...[short, long, long / short].map((figure) => figure.toFixed(1))]);
  }
  printTable(lines);
}
