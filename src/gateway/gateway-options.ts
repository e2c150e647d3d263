import type { Kysely } from 'kysely';
import type { Label } from '../locale/translated.js';
import type { ContextOf, ScriptOptions } from '../server/options.js';
import type { Variables } from '../server/request/visit.js';
import type { SheetLimits } from '../sheets/index.js';
import type { LinkItem } from '../widgets/links/link.js';
import type { Resource } from './resources/define-resource.js';
import type { AnyRow, PageWrapper } from './resources/resource-options.js';

export type Action = 'read' | 'create' | 'update' | 'delete';

type RowOf<Given> = Given extends Resource<infer Row> ? Row & AnyRow : AnyRow;
type Names<Resources> = keyof Resources & string;

/** What each resource must be. The names that `inspect` gives are known only at run time, and are checked then. */
type Checked<Resources> = {
  readonly [Name in keyof Resources]: Resources[Name] extends {
    readonly targets: readonly (infer Target extends string)[];
  }
    ? string extends Target
      ? unknown
      : [Exclude<Target, keyof Resources>] extends [never]
        ? unknown
        : `No resource is called "${Exclude<Target, keyof Resources>}". Add it to resources, or mend the name.`
    : 'Make each resource with defineResource.';
};

/** What `can` is asked. */
type Question<Resources, Context, Tables> = {
  [Name in Names<Resources>]: {
    readonly action: Action;
    readonly resource: Name;
    /** As it is stored, or for `create` as it would be. Undefined for a list, or for whether to offer a button. */
    readonly row: RowOf<Resources[Name]> | undefined;
    readonly context: Context;
    /** The connection to ask, if you need one: during a write, the transaction. */
    readonly db: Kysely<Tables>;
  };
}[Names<Resources>];

/** What `onChange` is told. */
type Change<Resources, Context, Tables> = {
  [Name in Names<Resources>]: {
    readonly action: Exclude<Action, 'read'>;
    readonly resource: Name;
    /** Undefined for a new row. */
    readonly before: RowOf<Resources[Name]> | undefined;
    /** As the database now has it. Undefined for a deleted row. */
    readonly after: RowOf<Resources[Name]> | undefined;
    readonly context: Context;
    /** The transaction. */
    readonly db: Kysely<Tables>;
  };
}[Names<Resources>];

/**
 * What `gateway` takes, beside the options of `script`.
 *
 * @example
 * const options: GatewayOptions = { db, resources: await inspect(db), title: 'The shop', can: () => true };
 */
export interface GatewayOptions<
  Resources = Record<string, Resource>,
  Parsed extends object = Variables,
  Trusted extends object = object,
  Tables = Record<string, AnyRow>,
> extends ScriptOptions<Parsed, Trusted> {
  readonly db: Kysely<Tables>;
  /** By the name that each has in addresses, in the order of the navigation. */
  readonly resources: Resources & NoInfer<Checked<Resources>>;
  /** Whether a visitor may do something. Default: anyone may read, and no one may write. */
  readonly can?:
    | ((
        question: NoInfer<Question<Resources, ContextOf<Parsed, Trusted>, Tables>>,
      ) => boolean | PromiseLike<boolean>)
    | undefined;
  /** Told of each row that is written, inside the transaction. If it throws, nothing is. Default: none. */
  readonly onChange?:
    ((change: NoInfer<Change<Resources, ContextOf<Parsed, Trusted>, Tables>>) => unknown) | undefined;
  /** The site's name, in the banner. Default: "Records", or with the option `page` that page's own banner. */
  readonly title?: Label | undefined;
  /** Links to follow those to the resources, or `false` to leave the navigation to `page`. Default: none. */
  readonly navigation?: readonly LinkItem[] | false | undefined;
  /** Pages of your own, by path below the gateway's. The one at `/` wraps or replaces the index. Default: none. */
  readonly pages?:
    Readonly<Record<string, PageWrapper<AnyRow, NoInfer<ContextOf<Parsed, Trusted>>, undefined>>> | undefined;
  /** The most rows that one bulk action takes. Default: 100,000. */
  readonly maxBulkRows?: number | undefined;
  /** How much of a file an import reads. Default: as `readSheet`. */
  readonly importLimits?: SheetLimits | undefined;
}
