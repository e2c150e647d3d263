import type { Html } from '../../render/template.js';
import { notice } from '../../widgets/display/notice.js';
import { linkCards } from '../../widgets/links/link-cards.js';
import type { Access } from '../access.js';
import type { Model } from '../resources/model.js';
import type { Frame } from './frame.js';
import type { PageRequest } from './page-request.js';

const MOST_COUNTED = 10_000;

/** A view may take long to give even its first row. */
async function sizeOf(access: Access, model: Model): Promise<string> {
  const records = await access.records(model);
  if (records.table.catalog.isView) return access.words('gatewayView');
  const count = await records.count(MOST_COUNTED + 1);
  return count > MOST_COUNTED
    ? access.words('recordsMoreThan', { count: MOST_COUNTED })
    : access.words('rows', { count });
}

export async function indexPage(access: Access, frame: Frame, show: PageRequest['show']): Promise<Html> {
  const cards = [];
  // In turn, so that one visitor takes one connection.
  for (const model of frame.models)
    cards.push({ label: model.label, url: frame.listUrl(model), note: await sizeOf(access, model) });
  return show(
    { title: frame.title },
    cards.length > 0 ? linkCards(cards) : notice(access.words('gatewayEmpty')),
  );
}
