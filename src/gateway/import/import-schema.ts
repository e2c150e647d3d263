import * as z from 'zod';
import type { FieldOptions } from '../../forms/index.js';
import type { SheetOptions } from '../../sheets/index.js';
import type { Access } from '../access.js';
import { askedFields } from '../pages/record-form.js';
import { visibleFields, type Model, type ModelField, type Reference } from '../resources/model.js';

/** What a file's columns can be, and how its cells are to be read. */
export interface ImportSchema {
  readonly fields: readonly ModelField[];
  /** Those whose cells may hold a title in place of a key, and so are read as text. */
  readonly titled: readonly Reference[];
  readonly schema: z.ZodObject;
  readonly options: SheetOptions;
}

/** The key, by which rows are matched, and all that a form would ask. */
export async function importSchema(access: Access, model: Model): Promise<ImportSchema> {
  const asked = await askedFields(access, model);
  const fields = visibleFields(model).filter(
    (field) => asked.includes(field) || model.key.includes(field.name),
  );
  const candidates = model.references.filter(
    (each) => each.fields.length === 1 && fields.includes(each.field) && each.target.title.length > 0,
  );
  const titled = await access.readable(candidates, ({ target }) => target);
  const shape = fields.map(
    (field) =>
      [field.name, titled.some((each) => each.field === field) ? z.string().min(1) : field.schema] as const,
  );

  const inForm = (model.options.form?.fields ?? {}) as Record<string, FieldOptions | undefined>;
  const inList = (model.options.list?.columns ?? []).filter((column) => typeof column !== 'string');
  const named = fields.flatMap(({ leaves, label }) =>
    leaves.map((leaf) => {
      // A download's headings are the list's.
      const headings = [inForm[leaf.name]?.label, inList.find(({ key }) => key === leaf.name)?.label].filter(
        (each) => each !== undefined,
      );
      return [leaf.name, { label: leaf.path.length === 1 ? label : leaf.label, headings }] as const;
    }),
  );
  const { locale } = access.visit;
  const { messages, importLimits: limits } = access.site.options;
  return {
    ...{ fields, titled },
    schema: z.object(Object.fromEntries(shape)),
    options: {
      ...{ locale, limits },
      fields: Object.fromEntries(named),
      timeZone: model.options.form?.timeZone,
      messages: typeof messages === 'function' ? messages(locale) : messages,
    },
  };
}
