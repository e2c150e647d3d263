import type { TableColumn } from 'lozenge';
import type { Report } from './records.js';

const brief: TableColumn<Report>[] = [
  { key: 'id', label: 'Report', filter: false },
  { key: 'date', label: 'Date' },
  'airport',
  { key: 'species', filter: 'choices' },
  'damage',
  { key: 'repairCost', total: 'sum' },
  'status',
];

const full: TableColumn<Report>[] = [
  ...brief,
  { key: 'state', filter: 'choices' },
  'operator',
  'aircraft',
  'phase',
  'timeOfDay',
  { key: 'speed', total: 'mean', format: { maximumFractionDigits: 0 } },
];

const shared = {
  sort: ['-date'],
  csv: { filename: 'strikes.csv' },
  summary: ['date', 'species', 'damage', 'status'],
} as const;

/** The options of a table of reports, for each view. The gateway's list and an airport's page share them. */
export const reportTables = { brief: { ...shared, columns: brief }, full: { ...shared, columns: full } };
