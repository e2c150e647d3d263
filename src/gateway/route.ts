// From a path to a page, by way of `can` and `where`.
import { HttpError, redirect, respond, type Answer, type Visit } from '../server/index.js';
import { errorPage } from '../server/response/http-error.js';
import type { PageOptions } from '../widgets/page/page.js';
import { Access } from './access.js';
import { readKey, readSegment } from './addresses.js';
import type { Action } from './gateway-options.js';
import { importPage } from './import/import-page.js';
import { deletePage } from './pages/delete-page.js';
import { editPage, gonePage, newPage } from './pages/form-pages.js';
import { Frame } from './pages/frame.js';
import { indexPage } from './pages/index-page.js';
import { listPage } from './pages/list-page.js';
import type { PageRequest, StandardPage } from './pages/page-request.js';
import { filePage, recordPage } from './pages/record-page.js';
import type { Model } from './resources/model.js';
import type { AnyRow, PageCall, PageVariant } from './resources/resource-options.js';
import { titleJoins } from './resources/titles.js';
import type { Site } from './site.js';

type Entry<Row> = readonly [
  page: keyof NonNullable<Model['options']['pages']>,
  needs: readonly Action[],
  standard: StandardPage<Row>,
];
type Wrapper<Row> = (call: PageCall<AnyRow, AnyRow, Row>) => Answer | PromiseLike<Answer>;
type Show = PageRequest['show'];

/** By what follows `/NAME`. One of the actions that a page needs is enough. */
const RESOURCE_PAGES = new Map<string, Entry<undefined>>([
  ['', ['list', ['read'], listPage]],
  ['-/new', ['new', ['create'], newPage]],
  ['-/import', ['import', ['create', 'update'], importPage]],
]);
/** By what follows `/NAME/KEY`. */
const RECORD_PAGES = new Map<string, Entry<AnyRow>>([
  ['', ['record', ['read'], recordPage]],
  ['edit', ['edit', ['update'], editPage]],
  ['delete', ['delete', ['delete'], deletePage]],
]);

/** Runs the user's function for a page, if there is one, with the standard page as its `next`. */
async function wrapped<Row>(
  { visit, db }: Access,
  { page }: Frame,
  row: Row,
  wrapper: Wrapper<Row> | undefined,
  standard: (show: Show, variant: PageVariant<AnyRow>) => Promise<Answer>,
): Promise<Answer> {
  const next = (changes: Partial<PageOptions> = {}, variant: PageVariant<AnyRow> = {}): Promise<Answer> =>
    standard((options, ...content) => page({ ...options, ...changes }, ...content), variant);
  return wrapper ? wrapper({ ...visit, row, db, page, next }) : next();
}

async function open<Row extends AnyRow | undefined>(
  access: Access,
  frame: Frame,
  model: Model,
  row: Row,
  [name, needs, standard]: Entry<Row>,
): Promise<Answer> {
  const answers = await Promise.all(needs.map((action) => access.may(action, model, row)));
  if (!answers.includes(true)) throw new HttpError(403);
  const wrapper = model.options.pages?.[name] as Wrapper<Row> | undefined;
  return wrapped(access, frame, row, wrapper, (show, variant) =>
    standard({ access, frame, model, row, variant, show }),
  );
}

async function recordRoute(
  access: Access,
  frame: Frame,
  model: Model,
  [written = '', ...rest]: readonly string[],
): Promise<Answer> {
  const key = readKey(model, written);
  const entry = RECORD_PAGES.get(rest.join('/'));
  const file = rest.length === 2 && rest[0] === 'files' ? readSegment(rest[1] as string) : undefined;
  if (key === undefined || written === '-' || (entry ?? file) === undefined) throw new HttpError(404);

  const records = (await access.records(model)).having(model.key, [key]);
  const [row] = await records.withTitles(await titleJoins(access, model)).read(1);
  if (row === undefined) {
    // Someone who may not read the rows must not learn which of them exist.
    if (!frame.models.includes(model)) throw new HttpError(403);
    if (access.visit.method === 'POST' && entry?.[0] === 'edit') return gonePage(access, frame, model);
    throw new HttpError(404, access.words('recordGone'));
  }
  if (entry?.[0] !== 'record' && !(await access.may('read', model, row))) throw new HttpError(403);
  return entry ? open(access, frame, model, row, entry) : filePage(records, model, row, file as string);
}

async function answer(
  access: Access,
  frame: Frame,
  model: Model | undefined,
  parts: readonly string[],
): Promise<Answer> {
  const { method, pathInfo, url } = access.visit;
  const { pages = {} } = access.site.options;
  const own = Object.hasOwn(pages, pathInfo || '/')
    ? (pages[pathInfo || '/'] as Wrapper<undefined>)
    : undefined;
  if (own === undefined && !['GET', 'HEAD', 'POST'].includes(method))
    return respond(new HttpError(405), { headers: { allow: 'GET, HEAD, POST' } });
  if (parts.join() === '')
    return wrapped(access, frame, undefined, own, (show) => indexPage(access, frame, show));
  if (own) return wrapped(access, frame, undefined, own, () => Promise.reject(new HttpError(404)));
  if (model === undefined) throw new HttpError(404);
  // A list's links are relative, so its address must not end in a slash.
  if (parts.at(-1) === '')
    return respond(redirect(frame.home + parts.join('/').replace(/\/+$/, '') + url.search), { status: 308 });
  const entry = RESOURCE_PAGES.get(parts.slice(1).join('/'));
  return entry
    ? open(access, frame, model, undefined, entry)
    : recordRoute(access, frame, model, parts.slice(1));
}

export async function route(site: Site, visit: Visit): Promise<Answer> {
  const access = new Access(site, visit);
  const parts = visit.rawPathInfo.split('/').slice(1);
  const model = site.models.get(readSegment(parts[0] ?? '') ?? '');
  const frame = new Frame(access, await access.readable(site.models.values(), (each) => each), model);
  try {
    return frame.finish(await answer(access, frame, model, parts));
  } catch (error) {
    if (!(error instanceof HttpError)) throw error;
    // In the gateway's frame, so that the navigation leads out.
    return frame.finish(respond(errorPage(error, frame.page), { status: error.status }));
  }
}
