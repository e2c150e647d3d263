import { defineForm, html, image, type Content } from 'lozenge';
import type { PageCall } from 'lozenge/gateway';
import { download, notFound, redirect, script, type Answer, type Script } from 'lozenge/server';
import { idIn, photoUrl, reportUrl } from '../addresses.js';
import { site, type Context } from '../context.js';
import type { Database, Tables } from '../database/tables.js';
import { noteSchema, type Report } from '../records.js';

const NoteForm = defineForm(noteSchema, { fields: { text: { control: 'textarea', rows: 3 } } });

/** Adds a report's photos, and a form for a note with one, to the page that `show` makes. */
export async function withPhotos(
  { method, body, row: { id }, db: connection }: PageCall<Report, Context, Report>,
  show: (photos: Content) => Promise<Answer>,
): Promise<Answer> {
  const db = connection.withTables<Tables>();
  const result = method === 'POST' ? await NoteForm.parse(body) : undefined;
  if (result?.success) {
    const { text, photo } = result.data;
    const bytes = photo && Buffer.from(await photo.arrayBuffer());
    await db
      .insertInto('notes')
      .values({ reportId: id, text, photo: bytes, photoName: photo?.name, photoType: photo?.type })
      .execute();
    return redirect(reportUrl(id));
  }

  const notes = await db
    .selectFrom('notes')
    .select(['id', 'photoName'])
    .where('reportId', '=', id)
    .where('photoName', 'is not', null)
    .orderBy('id')
    .execute();
  const photos = notes.map(
    (note) =>
      html`<p>${image({ src: photoUrl(note.id), url: photoUrl(note.id), alt: `Photo: ${note.photoName ?? ''}`, width: 240 })}</p>`,
  );
  return show([
    photos,
    html`<h2 id="notes">Add a note</h2>`,
    NoteForm.view({ result, submit: 'Add the note' }),
  ]);
}

/** `download` sends a file so that it can never run as a page, whatever a visitor put in it. */
export const photoFile = (db: Database): Script =>
  script(site, async ({ pathInfo }) => {
    const note = await db.selectFrom('notes').selectAll().where('id', '=', idIn(pathInfo)).executeTakeFirst();
    if (!note?.photo) return notFound();
    return download(new Uint8Array(note.photo), {
      name: note.photoName ?? '',
      type: note.photoType ?? '',
      inline: true,
    });
  });
