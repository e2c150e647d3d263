import * as z from 'zod';
import { isLabel } from '../../locale/translated.js';
import { checkChoice, checkKeys, describe } from '../../schema/check-options.js';
import type { AnyRow, ResourceOptions } from './resource-options.js';

/**
 * A table as a gateway shows it. `Target` is the names of the resources that it mentions.
 *
 * @example
 * const artists: Resource = defineResource(z.object({ id: z.int(), name: z.string() }), { table: 'artists' });
 */
export interface Resource<Row = AnyRow, Target extends string = string> {
  readonly schema: z.ZodType<Row>;
  /** The names of the resources that it refers to or owns. */
  readonly targets: readonly Target[];
  /** The same resource with these options in place of its own, as for adjusting what `inspect` found. */
  with<Own, const More extends string = never, Context = AnyRow>(
    this: { readonly schema: z.ZodType<Own> },
    options: Partial<ResourceOptions<NoInfer<Own>, More, Context>>,
  ): Resource<Own, Target | NoInfer<More>>;
}

type Options = ResourceOptions<AnyRow>;

const KEYS = [
  ...['table', 'key', 'title', 'label', 'singular', 'references', 'owns', 'hidden', 'readOnly', 'where'],
  ...['validate', 'actions', 'list', 'form', 'details', 'pages'],
];
const PAGES = ['list', 'record', 'new', 'edit', 'delete', 'import'];
/** The buttons that every list has. */
export const OWN_ACTIONS = { delete: 'lz-delete', set: 'lz-set' };

const defined = new WeakMap<object, Options>();

export function optionsOf(name: string, resource: unknown): Options {
  const options = defined.get(resource as object);
  if (options) return options;
  throw new TypeError(`The resource "${name}" cannot be ${describe(resource)}. Make it with defineResource.`);
}

export const asList = <Value>(value: Value | readonly Value[] | undefined): readonly Value[] =>
  [value ?? []].flat() as Value[];

function checkFields(owner: string, names: readonly string[], options: Options): void {
  const { key, title, hidden = [], readOnly, references = {}, actions = {} } = options;
  const lists = { key, title, hidden, readOnly: typeof readOnly === 'boolean' ? [] : readOnly };
  for (const [option, list] of Object.entries(lists)) {
    for (const name of asList(list)) checkChoice(`A name in the ${option} of ${owner}`, name, names);
  }
  const told = [...asList(key ?? 'id'), ...asList(title)].find((name) => hidden.includes(name));
  if (told !== undefined)
    throw new TypeError(
      `"${told}" cannot be hidden in ${owner}, since it is in the key or the title. Use readOnly.`,
    );
  checkKeys(`The references of ${owner}`, references, names);
  for (const [name, reference] of Object.entries(references)) {
    if (typeof reference === 'string') continue;
    checkKeys(`The reference "${name}" of ${owner}`, reference, ['resource', 'fields', 'to']);
    for (const field of reference?.fields ?? [])
      checkChoice(`A field of the reference "${name}"`, field, names);
  }
  for (const [name, action] of Object.entries(actions)) {
    const what = `The action "${name}" of ${owner}`;
    checkKeys(what, action, ['label', 'kind', 'set', 'run']);
    checkKeys(`${what}: set`, action.set ?? {}, names);
    if (name.startsWith('lz-') || !isLabel(action.label) || 'set' in action === 'run' in action)
      throw new TypeError(
        `${what} needs a label and either set or run, and a name that does not start with "lz-".`,
      );
  }
}

function checkOptions(schema: unknown, options: Options): void {
  checkKeys('defineResource', options, KEYS);
  if (!(schema instanceof z.ZodObject))
    throw new TypeError("defineResource takes z.object({ … }) first, with z imported from 'zod'.");
  if (typeof options.table !== 'string' || options.table === '')
    throw new TypeError("defineResource needs the name of a table: { table: 'artists' }.");
  const owner = `the resource for "${options.table}"`;
  checkFields(owner, Object.keys(schema.shape), options);
  checkKeys(`The pages of ${owner}`, options.pages ?? {}, PAGES);
  for (const [name, value] of Object.entries<unknown>({
    where: options.where,
    validate: options.validate,
    ...options.pages,
  })) {
    if (value !== undefined && typeof value !== 'function')
      throw new TypeError(`The ${name} of ${owner} cannot be ${describe(value)}. Use a function.`);
  }
}

/**
 * Describes a table for `gateway`, which makes its list, record, new, edit, delete and import pages.
 *
 * @example
 * const albums = defineResource(z.object({ id: z.int(), title: z.string().max(160), artistId: z.int() }), {
 *   table: 'albums',
 *   title: 'title',
 *   references: { artistId: 'artists' },
 * });
 */
export function defineResource<Row extends object, const Target extends string = never, Context = AnyRow>(
  schema: z.ZodType<Row>,
  options: ResourceOptions<NoInfer<Row>, Target, Context>,
): Resource<Row, NoInfer<Target>> {
  const own = options as unknown as Options;
  checkOptions(schema, own);
  const referred = Object.values(own.references ?? {}).map((each) =>
    typeof each === 'object' ? each.resource : each,
  );
  const resource: Resource<Row, Target> = {
    schema,
    targets: [...referred, ...(own.owns ?? [])] as Target[],
    with: (more) => defineResource(schema, { ...options, ...more } as ResourceOptions<Row, never>) as never,
  };
  defined.set(resource, own);
  return resource;
}
