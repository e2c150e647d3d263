import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { defineTable } from 'lozenge';
import * as z from 'zod';

/** The FAA's 10,000 reports, which are repeated to make a larger table. */
export const reports = parse<Record<string, string>>(
  readFileSync('node_modules/vega-datasets/data/birdstrikes.csv'),
  { columns: true },
).map((report) => ({
  date: report['Flight Date'] ?? '',
  airport: report['Airport Name'] ?? '',
  operator: report['Aircraft Airline Operator'] ?? '',
  species: report['Wildlife Species'] ?? '',
  damage: report['Effect Amount of damage'] ?? '',
  phase: report['Phase of flight'] ?? '',
  cost: Number(report['Cost Total $']),
  state: report['Origin State'] ?? '',
}));

export const valuesOf = (field: 'damage' | 'phase' | 'state'): string[] => [
  ...new Set(reports.map((report) => report[field])),
];

export const strike = z.object({
  id: z.int(),
  date: z.iso.date(),
  airport: z.string(),
  operator: z.string(),
  species: z.string(),
  damage: z.enum(valuesOf('damage')),
  phase: z.enum(valuesOf('phase')),
  cost: z.int(),
});

export const SEARCHED = ['airport', 'operator', 'species'] as const;
export const COLUMNS = [
  'id',
  'date',
  ...SEARCHED,
  { key: 'damage', search: false },
  { key: 'phase', search: false },
  'cost',
] as const;

export const Strikes = defineTable(strike, { columns: COLUMNS });
