import type { Label } from '../locale/translated.js';
import type { Scoped } from './scope.js';
import { Site, type Content, type Html } from './template.js';

/**
 * Attributes by name. `true` writes the bare name; `false`, `null` and `undefined` leave it out.
 *
 * @example
 * const attributes: Attributes = { autocomplete: 'off', readonly: true, 'data-id': 7 };
 */
export type Attributes = Readonly<Record<string, Label | number | boolean | null | undefined>>;

const ATTRIBUTE_NAME = /^(?!on|srcdoc$)[a-z_][\w:.-]*$/i;
/** These take the words "true" and "false": their presence alone means nothing. */
const SPELLED_OUT = /^(aria-|spellcheck$|draggable$|contenteditable$)/i;
const SHAPE_LIMIT = 2000;

const byTag = new Map<string, Shape>();
let shapeCount = 0;

/** A start tag so far. Each attribute leads on to a longer one, so the shapes in use form a small tree. */
class Shape {
  private readonly withValue = new Map<string, Shape>();
  private readonly withFlag = new Map<string, Shape>();
  private empty: Site | undefined;
  private container: Site | undefined;

  constructor(
    private readonly tag: string,
    private readonly bindings: readonly string[],
  ) {
    if (++shapeCount > SHAPE_LIMIT) {
      byTag.clear();
      shapeCount = 0;
    }
  }

  next(name: string, isBoolean: boolean): Shape {
    const known = isBoolean ? this.withFlag : this.withValue;
    let shape = known.get(name);
    if (shape === undefined) {
      if (!ATTRIBUTE_NAME.test(name)) {
        throw new TypeError(
          `"${name}" cannot be an attribute of <${this.tag}>. Use letters, digits and hyphens, and no event handler.`,
        );
      }
      const binding = isBoolean && !SPELLED_OUT.test(name) ? ` ?${name}=` : ` ${name}=`;
      known.set(name, (shape = new Shape(this.tag, [...this.bindings, binding])));
    }
    return shape;
  }

  site(hasChildren: boolean): Site {
    return hasChildren
      ? (this.container ??= this.closed('>', `</${this.tag}>`))
      : (this.empty ??= this.closed('>'));
  }

  private closed(...ending: string[]): Site {
    const [first = '', ...rest] = [...this.bindings, ...ending];
    return new Site([`<${this.tag}${first}`, ...rest]);
  }
}

/** An element whose attribute names are known only at run time. Without `children` it has no end tag. */
export function element(
  tag: string,
  attributes: Readonly<Record<string, Attributes[string] | Scoped>>,
  children?: Content,
): Html {
  let shape = byTag.get(tag);
  if (shape === undefined) byTag.set(tag, (shape = new Shape(tag, [])));
  const values: unknown[] = [];
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined || value === null) continue;
    shape = shape.next(name, typeof value === 'boolean');
    values.push(value);
  }
  if (children !== undefined) values.push(children);
  return shape.site(children !== undefined).fill(values);
}
