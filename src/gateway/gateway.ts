import { checkKeys, describe } from '../schema/check-options.js';
import { script, type Script } from '../server/index.js';
import { SCRIPT_KEYS, type EveryKey } from '../server/options.js';
import type { Variables } from '../server/request/visit.js';
import type { GatewayOptions } from './gateway-options.js';
import { listTable } from './pages/list-table.js';
import { checkFormOptions } from './pages/record-form.js';
import { checkDetailsOptions } from './pages/record-page.js';
import { route } from './route.js';
import { siteOf, type Site } from './site.js';

const OWN_KEYS = [
  'db',
  'resources',
  'can',
  'onChange',
  'title',
  'navigation',
  'pages',
  'maxBulkRows',
  'importLimits',
];
/** An import's file travels from step to step in a hidden field. */
const TEXT_BYTES = 32 * 2 ** 20;

function checkOptions(options: GatewayOptions): void {
  checkKeys('gateway', options, [...OWN_KEYS, ...SCRIPT_KEYS]);
  const { db, resources, can, onChange, pages = {} } = options;
  if (typeof (db as Partial<typeof db> | undefined)?.selectFrom !== 'function')
    throw new TypeError(
      `A gateway's db cannot be ${describe(db)}. Pass a Kysely instance, such as await openDatabase('shop.db').`,
    );
  if (describe(resources) !== 'an object')
    throw new TypeError(
      `A gateway's resources cannot be ${describe(resources)}. Pass them by name, or await inspect(db).`,
    );
  for (const [name, value] of Object.entries<unknown>({ can, onChange, ...pages })) {
    if (value !== undefined && typeof value !== 'function')
      throw new TypeError(`A gateway's ${name} cannot be ${describe(value)}. Use a function.`);
  }
  const odd = Object.keys(pages).find((path) => !/^\/[^*?#]*$/.test(path) || path.includes('/:'));
  if (odd !== undefined)
    throw new TypeError(
      `"${odd}" is not a path for a page. Use an exact one, such as "/about", and put the rest in the query.`,
    );
}

/** A mistake in a resource's options should stop the program, not the first visitor. */
function checkResources({ models }: Site): void {
  for (const model of models.values()) {
    if (model.options.list) listTable(model, model.options.list, false);
    if (model.options.form) checkFormOptions(model);
    if (model.options.details) checkDetailsOptions(model);
  }
}

/**
 * A script with the list, record, new, edit, delete and import pages of each resource. In a table of routes,
 * give it a path that ends in `/*`.
 *
 * @example
 * await run(gateway({ db, resources: { artists, albums }, can: ({ action, context }) => action === 'read' || !!context.user }));
 */
export function gateway<
  Resources,
  Tables,
  Parsed extends object = Variables,
  Trusted extends object & EveryKey<Trusted> = object,
>(options: GatewayOptions<Resources, Parsed, Trusted, Tables>): Script {
  const given = options as unknown as GatewayOptions;
  checkOptions(given);
  const limits = given.can ? { textBytes: TEXT_BYTES, ...given.limits } : given.limits;
  const site = siteOf({ ...given, limits });
  checkResources(site);
  const forScript = Object.fromEntries(Object.entries(given).filter(([key]) => !OWN_KEYS.includes(key)));
  return script({ linkTheme: true, ...forScript, limits }, (visit) => route(site, visit));
}
