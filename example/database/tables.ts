import type { Generated, Kysely } from 'kysely';
import type { Report } from '../records.js';

export type Tables = {
  reports: Omit<Report, 'id' | 'status'> & { id: Generated<number>; status: Generated<Report['status']> };
  notes: {
    id: Generated<number>;
    reportId: number;
    text: string;
    photo: Uint8Array | null;
    photoName: string | null;
    photoType: string | null;
  };
};

export type Database = Kysely<Tables>;
