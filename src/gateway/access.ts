import type { Database } from '../database/catalog/catalog.js';
import { isCondition, Records, type Owners } from '../database/records/records.js';
import { inTransaction } from '../database/records/transaction.js';
import { localeFor } from '../locale/locale.js';
import { wordingFor, type Wording } from '../locale/messages.js';
import { checkKeys, describe } from '../schema/check-options.js';
import type { Visit } from '../server/index.js';
import { readField } from './addresses.js';
import type { Action } from './gateway-options.js';
import { fieldOf, type Model } from './resources/model.js';
import type { AnyRow, Where } from './resources/resource-options.js';
import type { Site } from './site.js';

/** Each field that a `where` names, with the values that it allows. The context's are text, whatever the field's type. */
function allowedValues(model: Model, where: AnyRow): [string, unknown[]][] {
  checkKeys(`The where of "${model.name}"`, where, [...model.fields.keys()]);
  return Object.entries(where).map(([name, given]) => {
    const values = [given]
      .flat()
      .map((value) => (typeof value === 'string' ? readField(fieldOf(model, name), value) : value));
    return [name, values.filter((value) => value !== undefined)];
  });
}

export function narrowed(records: Records, model: Model, where: Where<AnyRow>): Records {
  if (isCondition(where)) return records.where(where);
  if (describe(where) !== 'an object')
    throw new TypeError(
      `The where of "${model.name}" gave ${describe(where)}. Give values by field, a Kysely expression, true or false.`,
    );
  return allowedValues(model, where).reduce(
    (kept, [name, values]) =>
      kept.having(
        [name],
        values.map((value) => [value]),
      ),
    records,
  );
}

/** One visitor's way to the database. Every read and write starts here, so `can` and `where` hold everywhere. */
export class Access {
  readonly words: Wording;

  constructor(
    readonly site: Site,
    readonly visit: Visit,
    readonly db: Database = site.options.db,
  ) {
    const { messages } = site.options;
    this.words = wordingFor(
      localeFor(visit.locale),
      typeof messages === 'function' ? messages(visit.locale) : messages,
    );
  }

  /** What the program's own rules say, whether or not the gateway could do it. */
  async allows(action: Action, model: Model, row?: AnyRow): Promise<boolean> {
    const { can } = this.site.options;
    if (action !== 'read' && (can === undefined || model.options.readOnly === true)) return false;
    return (
      can === undefined ||
      can({ action, resource: model.name, row, context: this.visit.context, db: this.db })
    );
  }

  async may(action: Action, model: Model, row?: AnyRow): Promise<boolean> {
    return (action === 'read' || (await this.isWritable(model))) && this.allows(action, model, row);
  }

  /** A stored row that the visitor may not read is not theirs to change either. */
  async mayChange(action: Action, model: Model, row: AnyRow): Promise<boolean> {
    return (await this.may('read', model, row)) && this.may(action, model, row);
  }

  private async isWritable(model: Model): Promise<boolean> {
    if (model.key.length === 0 || this.site.options.can === undefined) return false;
    const { isView, lacksTransactions } = (await this.site.tableOf(model, this.db)).catalog;
    return !isView && !lacksTransactions;
  }

  /** The items whose resource the visitor may list. */
  async readable<Item>(items: Iterable<Item>, modelOf: (item: Item) => Model): Promise<Item[]> {
    const all = [...items];
    const answers = await Promise.all(all.map((item) => this.may('read', modelOf(item))));
    return all.filter((_, index) => answers[index]);
  }

  /** Every row of a resource's table, for a check whose result shows none of them. */
  async unconfined(model: Model): Promise<Records> {
    return new Records(this.db, await this.site.tableOf(model, this.db));
  }

  /** The rows of a resource that exist for this visitor. An owned row exists only if its owner does. */
  async records(model: Model, below: readonly Model[] = []): Promise<Records> {
    const { where = () => true } = model.options;
    const records = narrowed(await this.unconfined(model), model, where(this.visit.context));
    const owners: Owners[] = [];
    for (const reference of model.references) {
      const { fields, target, to } = reference;
      if (target.owned.includes(reference) && !below.includes(target))
        owners.push({ records: await this.records(target, [...below, model]), fields, to });
    }
    return records.under(owners);
  }

  /** The values that `where` leaves no choice about, which a new row is given. */
  fixedValues(model: Model): AnyRow {
    const where = model.options.where?.(this.visit.context) ?? true;
    const allowed = isCondition(where) ? [] : allowedValues(model, where);
    return Object.fromEntries(
      allowed.flatMap(([name, values]) => (values.length === 1 ? [[name, values[0]]] : [])),
    );
  }

  transaction<Result>(work: (access: Access) => Promise<Result>): Promise<Result> {
    return inTransaction(this.db, (transaction) => work(new Access(this.site, this.visit, transaction)));
  }
}
