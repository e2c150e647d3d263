import * as z from 'zod';

const name = z.string().min(1).max(80);
const dollars = z
  .int()
  .min(0)
  .meta({ format: { style: 'currency', currency: 'USD', maximumFractionDigits: 0 } });

/** What a visitor can say about a strike. It gives the form, the record's page and the table's columns. */
export const reportSchema = z.object({
  date: z.iso.date().meta({ title: 'Flight date' }),
  airport: name,
  state: name,
  operator: name,
  aircraft: name.meta({ description: 'Make and model, such as B-737-300' }),
  phase: z
    .enum(['Parked', 'Taxi', 'Take-off run', 'Climb', 'Descent', 'Approach', 'Landing Roll'])
    .meta({ title: 'Phase of flight' }),
  timeOfDay: z.enum(['Dawn', 'Day', 'Dusk', 'Night']),
  speed: z.int().min(0).max(700).nullable().meta({ title: 'Speed in knots' }),
  species: name,
  size: z.enum(['Small', 'Medium', 'Large']).meta({ title: 'Wildlife size' }),
  // B and C are the military's classes of mishap.
  damage: z.enum(['None', 'Minor', 'Medium', 'Substantial', 'B', 'C']),
  repairCost: dollars.default(0).meta({ description: 'In whole US dollars' }),
  otherCost: dollars.default(0).meta({ description: 'Such as lost fares, in whole US dollars' }),
});

export const storedReportSchema = reportSchema.extend({ id: z.int(), status: z.enum(['Open', 'Reviewed']) });

export const noteSchema = z.object({
  text: z.string().min(1).max(2000).meta({ title: 'Note' }),
  photo: z
    .file()
    .mime(['image/jpeg', 'image/png', 'image/webp', 'image/gif'])
    .max(10_000_000)
    .optional()
    .meta({ description: 'A JPEG, PNG, WebP or GIF of up to 10 MB' }),
});

export const storedNoteSchema = z.object({ id: z.int(), reportId: z.int(), text: noteSchema.shape.text });

export type Report = z.output<typeof storedReportSchema>;
