// What rows are called, and how a reference gets the title of the row that it leads to.
import * as z from 'zod';
import type { TitleJoin } from '../../database/records/records.js';
import { inLanguage, type Label } from '../../locale/translated.js';
import type { Access } from '../access.js';
import { isWhole, valueText } from '../addresses.js';
import { fieldOf, isVisible, valuesOf, type Model, type Reference } from './model.js';
import type { AnyRow } from './resource-options.js';

/** A resource's name inside a sentence. German keeps its capital, and so does an acronym. */
export function inSentence(label: Label, tag: string): string {
  const text = inLanguage(label, tag);
  return /^de\b/.test(tag) ? text : text.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());
}

/** A row's title, or else the like of "Invoice 12". */
export function titleOf(model: Model, row: AnyRow, tag: string): string {
  const texts = (names: readonly string[]): string[] =>
    valuesOf(row, names).map((value) => valueText(value ?? ''));
  return (
    texts(model.title).join(' ').trim() || `${inLanguage(model.singular, tag)} ${texts(model.key).join(', ')}`
  );
}

export const shownReferences = (model: Model): Reference[] => model.references.filter(isVisible);

/** The field of a titled row that holds a reference's title. It is also its key in a list's URL. */
export const titleName = ({ field }: Reference): string => `${field.name}-title`;

const keyNames = (reference: Reference): string[] =>
  reference.target.key.map((_, part) => `lz-${reference.from.references.indexOf(reference)}-${part}`);

/** The key of the row that a reference leads to; undefined if there is none for this visitor. */
export function targetKey(reference: Reference, titled: AnyRow): unknown[] | undefined {
  const key = valuesOf(titled, keyNames(reference));
  return isWhole(key) ? key : undefined;
}

/** The fields that `titleJoins` adds to a row. */
export function titleShape(model: Model): Record<string, z.ZodType> {
  return Object.fromEntries(
    shownReferences(model).flatMap((reference) => {
      const { target } = reference;
      const keys = keyNames(reference).map(
        (name, part) => [name, fieldOf(target, target.key[part] as string).schema.nullable()] as const,
      );
      return target.title.length > 0
        ? [[titleName(reference), z.string().nullable()] as const, ...keys]
        : keys;
    }),
  );
}

/** A join for each reference. One to a resource that the visitor may not read finds no row. */
export function titleJoins(access: Access, model: Model): Promise<TitleJoin[]> {
  return Promise.all(
    shownReferences(model).map(async (reference) => {
      const { target, fields, to } = reference;
      const records = (await access.records(target)).where(await access.may('read', target));
      return {
        records,
        fields,
        to,
        title: target.title,
        titleName: titleName(reference),
        keyNames: keyNames(reference),
      };
    }),
  );
}
