import type * as z from 'zod';
import { kyselySource } from '../../database/index.js';
import type { Records } from '../../database/records/records.js';
import { details, type DetailsOptions } from '../../forms/index.js';
import type { Content, Html } from '../../render/template.js';
import { download, HttpError, type Answer } from '../../server/index.js';
import { ByteCount } from '../../tables/sources/byte-count.js';
import { formatBytes } from '../../widgets/display/formats.js';
import { section } from '../../widgets/page/section.js';
import { buttonLink } from '../../widgets/links/button-link.js';
import { link } from '../../widgets/links/link.js';
import { isWhole, recordPath, referringQuery, segment, valueText } from '../addresses.js';
import {
  isVisible,
  schemaOf,
  valuesOf,
  visibleFields,
  type Model,
  type Reference,
} from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import {
  inSentence,
  shownReferences,
  targetKey,
  titleJoins,
  titleName,
  titleOf,
} from '../resources/titles.js';
import { referrersTable } from './list-table.js';
import type { PageRequest } from './page-request.js';
import { isEditable } from './record-form.js';

type Options = DetailsOptions<AnyRow>;
type Fields = Record<string, NonNullable<Options['fields']>[string]>;

const schemas = new WeakMap<Model, z.ZodObject>();

function shownSchema(model: Model): z.ZodObject {
  if (!schemas.has(model)) schemas.set(model, schemaOf(visibleFields(model)));
  return schemas.get(model) as z.ZodObject;
}

export function checkDetailsOptions(model: Model): void {
  details(shownSchema(model), {}, model.options.details);
}

/** References lead to their records, and blobs to their bytes. The user's own options win. */
function recordDetails({ frame, model, row, variant }: PageRequest<AnyRow>): Html {
  const given = variant.details ?? model.options.details ?? {};
  const fields: Fields = { ...given.fields };
  const path = frame.home + recordPath(model, valuesOf(row, model.key));
  for (const { name } of visibleFields(model)) {
    const { label, choices } = model.options.form?.fields?.[name] ?? {};
    const value = row[name];
    const file = value instanceof ByteCount && {
      render: () => link(formatBytes(value.bytes), `${path}/files/${segment(name)}`),
    };
    if (label ?? choices ?? file)
      fields[name] = { label, ...(choices && { choices }), ...file, ...fields[name] };
  }
  for (const reference of shownReferences(model)) {
    const { field, target } = reference;
    const key = targetKey(reference, row);
    const title = valueText(row[titleName(reference)] || row[field.name]);
    const own = fields[field.name];
    fields[field.name] = {
      ...(key && { render: () => link(title, frame.home + recordPath(target, key)) }),
      ...own,
      label: own?.label ?? field.label,
    };
  }
  return details(shownSchema(model), row, { ...given, fields });
}

/** A short list of the rows that refer to this one. */
async function referrers(
  { access, frame, model, row }: PageRequest<AnyRow>,
  reference: Reference,
): Promise<Html> {
  const { from, fields, field, to } = reference;
  const { url, locale } = access.visit;
  const records = (await access.records(from)).having(fields, [valuesOf(row, to)]);
  const isOneOfMany =
    from === model || model.referrers.some((other) => other.from === from && other !== reference);
  const title = isOneOfMany
    ? access.words('recordsBy', { name: from.label, field: inSentence(field.label, locale) })
    : from.label;
  const hasRows = (await records.count(1)) > 0;
  const all = frame.listUrl(from, referringQuery(reference, row, 'list'));
  const fresh = frame.listUrl(from, `/-/new${referringQuery(reference, row, 'new')}`);
  const actions = [
    hasRows && buttonLink(access.words('recordsAll'), all, { kind: 'secondary' }),
    (await access.may('create', from)) &&
      buttonLink(access.words('recordNew', { name: inSentence(from.singular, locale) }), fresh, {
        kind: 'secondary',
      }),
  ];
  const source = kyselySource(records.withTitles(await titleJoins(access, from)).query());
  return section(
    { title, actions },
    hasRows ? await referrersTable(reference).view(source, url, { locale }) : access.words('recordsNone'),
  );
}

async function buttons({ access, frame, model, row }: PageRequest<AnyRow>): Promise<Content[] | undefined> {
  const mayEdit = (await access.may('update', model, row)) && (await isEditable(access, model));
  const mayDelete = await access.may('delete', model, row);
  if (!mayEdit && !mayDelete) return undefined;
  return [
    mayEdit && buttonLink(access.words('recordEdit'), frame.recordUrl(model, row, '/edit')),
    mayDelete &&
      buttonLink(access.words('recordDelete'), frame.recordUrl(model, row, '/delete'), { kind: 'danger' }),
  ];
}

export async function recordPage(request: PageRequest<AnyRow>): Promise<Answer> {
  const { access, frame, model, row, show } = request;
  const title = titleOf(model, row, access.visit.locale);
  const leading = [...new Set([...model.owned, ...model.referrers])].filter(
    (each) => isVisible(each) && isWhole(valuesOf(row, each.to)),
  );
  const lists: Html[] = [];
  for (const reference of await access.readable(leading, ({ from }) => from))
    lists.push(await referrers(request, reference));
  return show(
    { title, breadcrumbs: frame.crumbs(model, undefined, title), actions: await buttons(request) },
    recordDetails(request),
    lists,
  );
}

/** A blob's bytes, in a form that no browser will run. */
export async function filePage(records: Records, model: Model, row: AnyRow, name: string): Promise<Answer> {
  const isFile = model.fields.get(name)?.isHidden === false && row[name] instanceof ByteCount;
  const bytes = isFile ? await records.bytesOf(name) : undefined;
  if (bytes === undefined) throw new HttpError(404);
  return download(bytes, {
    name: `${[model.name, ...valuesOf(row, model.key).map(valueText), name].join('-')}.bin`,
  });
}
