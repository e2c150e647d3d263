import { readRows, readSheet, type Sheet } from 'lozenge/sheets';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

declare const sheet: Sheet;
const part = z.object({ name: z.string(), mass: z.number().default(0) });
type Part = z.output<typeof part>;

const whole = await readSheet(new Blob([]), part);
if (whole.success) expectTypeOf(whole.data).toEqualTypeOf<Part[]>();

const [matched] = (await readRows(sheet, part, { matching: ['name'] })).data ?? [];
if (matched?.success) expectTypeOf(matched.data).toEqualTypeOf<Part>();

const [some] = (await readRows(sheet, part, { partial: true })).data ?? [];
if (some?.success) expectTypeOf(some.data).toEqualTypeOf<Partial<Part>>();
