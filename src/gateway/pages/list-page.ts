import { kyselySource } from '../../database/index.js';
import type { Content } from '../../render/template.js';
import { respond, type Answer } from '../../server/index.js';
import type { RowSource } from '../../tables/index.js';
import { notice } from '../../widgets/display/notice.js';
import { buttonLink } from '../../widgets/links/button-link.js';
import { narrowed, type Access } from '../access.js';
import { listQuery, readField, remembering, valueText } from '../addresses.js';
import { canImport } from '../import/import-page.js';
import { shownReferences, inSentence, titleJoins, titleOf } from '../resources/titles.js';
import type { Model } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { bulkPage, offeredActions, selectionIn } from './bulk-page.js';
import { listTable, USUAL_LIST } from './list-table.js';
import type { PageRequest } from './page-request.js';

const MOST_LABELLED = 20;

/** Titles for the keys that a link such as `?ArtistId=1` filters by, so that the page can name them. */
async function filterLabels(access: Access, model: Model): Promise<Record<string, Map<string, string>>> {
  const { url, locale } = access.visit;
  const filtered = shownReferences(model).filter(
    ({ field, fields, target }) =>
      fields.length === 1 && target.title.length > 0 && url.searchParams.has(field.name),
  );
  const labels = (await access.readable(filtered, ({ target }) => target)).map(
    async ({ field, target, to }) => {
      const values = url.searchParams
        .getAll(field.name)
        .slice(0, MOST_LABELLED)
        .map((text) => readField(field, text));
      const keys = values.filter((value) => value !== undefined).map((value) => [value]);
      const rows = await (await access.records(target)).having(to, keys).read(MOST_LABELLED);
      const keyOf = (row: AnyRow): string => valueText(row[to[0] as string]);
      return [
        field.name,
        new Map(rows.map((row) => [keyOf(row), `${keyOf(row)} (${titleOf(target, row, locale)})`])),
      ] as const;
    },
  );
  return Object.fromEntries(await Promise.all(labels));
}

async function buttons({ access, frame, model }: PageRequest): Promise<Content[] | undefined> {
  const { url, locale } = access.visit;
  const back = remembering(listQuery(url.searchParams));
  const [mayCreate, mayUpdate] = [await access.may('create', model), await access.may('update', model)];
  if (!mayCreate && !mayUpdate) return undefined;
  return [
    canImport() &&
      buttonLink(access.words('importButton'), frame.listUrl(model, '/-/import'), { kind: 'secondary' }),
    mayCreate &&
      buttonLink(
        access.words('recordNew', { name: inSentence(model.singular, locale) }),
        frame.listUrl(model, `/-/new${back}`),
      ),
  ];
}

/** Answers all that a list's address is asked: the page, a download, and the buttons under the rows. */
export async function listPage(request: PageRequest): Promise<Answer> {
  const { access, model, variant, show } = request;
  const { url, method, body, locale } = access.visit;
  const list = variant.list ?? model.options.list ?? USUAL_LIST;
  const { isLarge } = (await access.unconfined(model)).table;
  const table = listTable(model, list, isLarge);
  async function sourceIn(own: Access): Promise<RowSource<AnyRow>> {
    const records = narrowed(await own.records(model), model, variant.where ?? true);
    return kyselySource(records.withTitles(await titleJoins(own, model)).query());
  }

  const selection =
    method === 'POST' && model.key.length > 0 ? table.parseSelection(selectionIn(body)) : undefined;
  if (selection?.success)
    return bulkPage(request, selection.data, async (own) => table.rows(await sourceIn(own), url, { locale }));
  const source = await sourceIn(access);
  if (table.wantsDownload(url)) return table.download(source, url, { locale });
  const [actions, choices] = [await offeredActions(access, model), await filterLabels(access, model)];
  const page = show(
    { title: model.label, layout: 'wide', actions: await buttons(request) },
    selection && notice(selection.errors.selected, { kind: 'warning' }),
    await table.view(source, url, { locale, actions, choices }),
  );
  return selection ? respond(page, { status: 422 }) : page;
}
