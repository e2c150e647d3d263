import { sql } from 'kysely';
import {
  diamondList,
  formatMoney,
  formatNumber,
  html,
  link,
  notice,
  table,
  type Html,
  type LinkItem,
  type PageOptions,
} from 'lozenge';
import { notFound, script, type Script } from 'lozenge/server';
import { airportUrl, stateUrl } from '../addresses.js';
import { contextPage, reportsIn, site, type Context } from '../context.js';
import type { Database } from '../database/tables.js';
import { menu } from '../site.js';

/** The options of a page below the list of states. Its address does not show that, so the menu is told. */
export function amongStates(title: string, ...above: LinkItem[]): PageOptions {
  const navigation = menu.map((item) => ({ ...item, current: item.url === '/' }));
  return { title, navigation, breadcrumbs: [{ label: 'States', url: '/' }, ...above, { label: title }] };
}

const shortcuts = html`<h2>Shortcuts</h2>
  ${diamondList([
    { label: 'The costliest repairs', url: '/reports?sort=-repairCost' },
    { label: 'Substantial damage', url: '/reports?damage=Substantial' },
    { label: 'Take-offs at night', url: '/reports?phase=Take-off+run&timeOfDay=Night&cx_view=full' },
    { label: 'Follow the Canada goose', url: '/?cx_subject=Canada+goose' },
  ])}`;

/** Strikes and their cost, for each state or for each airport in one. */
async function tally(db: Database, context: Context, state?: string): Promise<Html> {
  const place = state === undefined ? 'state' : 'airport';
  const reports = reportsIn(db, context);
  const rows = await (state === undefined ? reports : reports.where('state', '=', state))
    .select([
      `${place} as name`,
      sql<number>`count(*)`.as('strikes'),
      sql<number>`sum(repairCost + otherCost)`.as('cost'),
    ])
    .groupBy(place)
    .orderBy(place)
    .execute();
  if (rows.length === 0) return notice('There are no reports of that species here.');
  return table({
    header: [state === undefined ? 'State' : 'Airport', 'Strikes', 'Cost'],
    align: ['start', 'end', 'end'],
    rows: rows.map(({ name, strikes, cost }) => [
      link(name, state === undefined ? stateUrl(name) : airportUrl(name)),
      formatNumber(strikes),
      formatMoney(cost, 'USD', { maximumFractionDigits: 0 }),
    ]),
  });
}

/** The state of the place that a visitor named, if there is such a place. */
export async function stateOf(
  db: Database,
  place: 'state' | 'airport',
  name: string,
): Promise<string | undefined> {
  return (await db.selectFrom('reports').select('state').where(place, '=', name).limit(1).executeTakeFirst())
    ?.state;
}

export const statesPage = (db: Database): Script =>
  script(site, ({ context }) =>
    contextPage({ title: 'Strikes by state', sidebar: shortcuts }, tally(db, context)),
  );

export const statePage = (db: Database): Script =>
  script(site, async ({ context, url }) => {
    const state = await stateOf(db, 'state', url.searchParams.get('name') ?? '');
    if (state === undefined) return notFound();
    return contextPage({ ...amongStates(state), title: `Airports in ${state}` }, tally(db, context, state));
  });
