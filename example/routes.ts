import { redirect, respond, script, type Script } from 'lozenge/server';
import { idIn, reportUrl } from './addresses.js';
import { site } from './context.js';
import type { Database } from './database/tables.js';
import { reportsGateway } from './gateway.js';
import { airportPage } from './pages/airport.js';
import { photoFile } from './pages/photos.js';
import { statePage, statesPage } from './pages/places.js';
import { searchPage } from './pages/search.js';
import { speciesPage } from './pages/species.js';

/** A short address for one of the gateway's forms. The status keeps a post a post. */
const formAddress = script(site, ({ pathInfo }) =>
  respond(redirect(pathInfo === '' ? '/reports/-/new' : `${reportUrl(idIn(pathInfo))}/edit`), {
    status: 308,
  }),
);

export function scriptsByPath(db: Database): Record<string, Script> {
  return {
    '/': statesPage(db),
    '/state': statePage(db),
    '/airport': airportPage(db),
    '/new': formAddress,
    '/edit/*': formAddress,
    '/photos/*': photoFile(db),
    '/search': searchPage(db),
    '/species': speciesPage(db),
    '/*': reportsGateway(db),
  };
}
