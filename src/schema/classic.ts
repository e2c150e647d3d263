import * as z from 'zod';

type Constructor = new (def: unknown) => z.ZodType;

/**
 * A `zod/mini` schema as its twin in `zod`, which has the methods that describing needs. The two share one
 * definition. Anything else is returned as it is.
 */
export function classic(schema: unknown): unknown {
  if (schema instanceof z.ZodType || !(schema instanceof z.core.$ZodType)) return schema;
  const { name } = schema.constructor;
  const Twin = (z as unknown as Record<string, Constructor | undefined>)[name.replace(/^ZodMini/, 'Zod')];
  if (Twin === undefined)
    throw new TypeError(`A field is a ${name}, which cannot be described. Make it with z from 'zod'.`);
  const twin = new Twin((schema as { def?: unknown }).def);
  const { label, title, hint, description } = z.globalRegistry.get(schema) ?? {};
  return twin.meta({ label, title, hint, description });
}
