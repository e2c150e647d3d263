import { defineResource, gateway, inspect, type Resource } from 'lozenge/gateway';
import { openDatabase } from 'lozenge/kysely';
import * as z from 'zod';

const db = await openDatabase('shop.db');
const artist = z.object({ id: z.int(), name: z.string() });
const album = z.object({ id: z.int(), title: z.string(), artistId: z.int() });
const artists = defineResource(artist, { table: 'artists', title: 'name', list: { sort: ['-name'] } });
const albums = defineResource(album, { table: 'albums', references: { artistId: 'artists' } });

gateway({
  db,
  resources: { artists, albums },
  trusted: () => ({ isAdmin: true }),
  can: ({ resource, row, context }) => context.isAdmin || (resource === 'albums' && row?.artistId === 1),
  onChange: ({ resource, after }) => resource === 'artists' && (after?.name satisfies string | undefined),
});
const { Album, ...found } = await inspect(db);
if (Album) gateway({ db, resources: { ...found, Album: Album.with({ title: 'Title' }) } });
artists satisfies Resource;

// @ts-expect-error: no resource is called "artists".
gateway({ db, resources: { albums } });
// @ts-expect-error: no resource is called "album".
gateway({ db, resources: { artists: artists.with({ owns: ['album'] }), albums } });
// @ts-expect-error: a schema is not a resource.
gateway({ db, resources: { artist } });
// @ts-expect-error: no such resource.
gateway({ db, resources: { artists }, can: ({ resource }) => resource === 'albums' });
// @ts-expect-error: no such field.
defineResource(artist, { table: 'artists', title: 'nmae' });
// @ts-expect-error: no such field.
artists.with({ hidden: ['title'] });
// @ts-expect-error: no such column.
defineResource(artist, { table: 'artists', list: { columns: ['title'] } });
// @ts-expect-error: no such field.
defineResource(artist, { table: 'artists', form: { fields: { title: { label: 'Title' } } } });
// @ts-expect-error: a name is text.
defineResource(artist, { table: 'artists', actions: { clear: { label: 'Clear', set: { name: 1 } } } });
