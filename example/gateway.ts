// The list, record, new, edit, delete and import pages of reports and notes.
import { html, link, nav } from 'lozenge';
import { defineResource, gateway, type PageCall } from 'lozenge/gateway';
import type { Script } from 'lozenge/server';
import { airportUrl } from './addresses.js';
import { contextBar, site, type Context } from './context.js';
import type { Database, Tables } from './database/tables.js';
import { withPhotos } from './pages/photos.js';
import { storedNoteSchema, storedReportSchema, type Report } from './records.js';
import { reportTables } from './report-table.js';

const BRIEF_OMITS = ['id', 'operator', 'phase', 'timeOfDay', 'speed', 'otherCost'] as const;

function showReport(call: PageCall<Report, Context, Report>): ReturnType<typeof withPhotos> {
  const { row, context, next } = call;
  const follow = html`<p>${nav('Follow this species', `/?cx_subject=${encodeURIComponent(row.species)}`)}</p>`;
  const details = {
    omit: context.view === 'full' ? (['id'] as const) : BRIEF_OMITS,
    fields: { airport: { render: (name: string) => link(name, airportUrl(name)) } },
  };
  return withPhotos(call, (photos) => next({ above: contextBar, sidebar: [follow, photos] }, { details }));
}

const reports = defineResource(storedReportSchema, {
  table: 'reports',
  owns: ['notes'],
  readOnly: ['status'],
  list: reportTables.brief,
  actions: {
    Reviewed: { label: 'Mark as reviewed', set: { status: 'Reviewed' } },
    Open: { label: 'Reopen', set: { status: 'Open' } },
  },
  async validate({ row, before, db }) {
    if (row.airport === before?.airport && row.state === before.state) return undefined;
    const clash = await db
      .withTables<Tables>()
      .selectFrom('reports')
      .select('state')
      .where('airport', '=', row.airport)
      .where('state', '!=', row.state)
      .where('id', '!=', before?.id ?? 0)
      .executeTakeFirst();
    return clash && { state: `Other reports put that airport in ${clash.state}` };
  },
  pages: {
    // The subject narrows the list alone, so that a link to any report still opens.
    list: ({ context: { subject, view }, next }: PageCall<Report, Context>) =>
      next(
        { above: contextBar },
        { where: subject === undefined || { species: subject }, list: reportTables[view] },
      ),
    new: ({ context, next }: PageCall<Report, Context>) => next({}, { values: { species: context.subject } }),
    record: showReport,
  },
});

const notes = defineResource(storedNoteSchema, { table: 'notes', references: { reportId: 'reports' } });

/** There is no sign-in here, so every visitor may do everything. */
export const reportsGateway = (db: Database): Script =>
  gateway({ ...site, db, resources: { reports, notes }, navigation: false, can: () => true });
