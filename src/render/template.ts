import { html as serverHtml } from '@lit-labs/ssr/lib/server-template.js';
import { nothing as litNothing, type TemplateResult } from 'lit-html';
import { isTranslated, type Translated, inLanguage } from '../locale/translated.js';
import type { Encoded } from './output.js';
import type { Plan } from './plan.js';
import type { Scoped } from './scope.js';

/**
 * lit's `nothing`: no content, or as an attribute's value, no attribute.
 *
 * @example
 * render(html`<p title=${nothing}>${nothing}</p>`);
 * // → '<p></p>'
 */
export const nothing: typeof litNothing = litNothing;

/**
 * What `html` and every widget return: a lit server-only template.
 *
 * @example
 * const badge = (text: string): Html => html`<mark>${text}</mark>`;
 */
export type Html = TemplateResult;

/** Content that is not itself a promise. */
export type Settled =
  | Html
  | Scoped
  | Translated
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | typeof nothing
  | Iterable<Content>
  | AsyncIterable<Content>;

/**
 * Anything that can stand in a page. A string is always text.
 *
 * @example
 * const content: Content = ['Found ', 3, link('reports', '/reports')];
 */
export type Content = Settled | PromiseLike<Settled>;

/** Stands for a binding while a template's static text is handled as one string. */
export const BINDING = '\uFDD0';

/** lit appends `<?>` to a template whose last string is falsy. This one is empty, yet truthy. */
const EMPTY_END = Object('') as string;

/** Static text in the form that lit takes from a tagged template. */
export function templateStrings(parts: readonly string[]): TemplateStringsArray {
  const strings = parts.at(-1) === '' ? [...parts.slice(0, -1), EMPTY_END] : [...parts];
  return Object.assign(strings, { raw: strings });
}

/** One place in the source where a template is written. */
export class Site {
  readonly strings: TemplateStringsArray;
  /** Compiled on first render; null if only lit can render the template. */
  plan: Plan | null | undefined = undefined;

  constructor(parts: readonly string[]) {
    const keepsIndentation = /<(pre|textarea)(?![\w-])/i.test(parts.join(BINDING));
    this.strings = templateStrings(keepsIndentation ? parts : parts.map((s) => s.replace(/\n[ \t]+/g, '\n')));
  }

  /** The template with these values, one for each gap between the static parts. */
  fill(values: readonly unknown[]): Html {
    return new Template(this, values) as unknown as Html;
  }
}

/** lit's own renderer knows nothing of text by language, and has the default scope. */
export function forLit(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(forLit);
  return isTranslated(value) ? inLanguage(value, 'en') : value;
}

export class Template {
  constructor(
    readonly site: Site,
    readonly given: readonly unknown[],
  ) {}

  get strings(): TemplateStringsArray {
    return this.site.strings;
  }

  get values(): unknown[] {
    return this.given.map(forLit);
  }
}

/** Markup that is written as it stands. To lit it is a template with no bindings. */
export class Markup {
  /** Long markup, such as a style sheet, is encoded once. */
  encoded: Encoded | undefined = undefined;

  constructor(readonly text: string) {}

  get strings(): TemplateStringsArray {
    return templateStrings([this.text]);
  }

  get values(): unknown[] {
    return [];
  }
}

function refuseToJoin(): never {
  throw new TypeError(
    'A widget is not a string. Put it in html`…` or an array, or turn it into markup with render().',
  );
}

/** Makes lit take a class's objects, which have `strings` and `values`, for server-only templates. */
export function markAsTemplate({ prototype }: { prototype: object }): void {
  for (const [key, value] of Object.entries(serverHtml``)) {
    if (key !== 'strings' && key !== 'values') Object.defineProperty(prototype, key, { value });
  }
  // Joining one to a string would otherwise give "[object Object]".
  Object.defineProperty(prototype, Symbol.toPrimitive, { value: refuseToJoin });
}

markAsTemplate(Template);
markAsTemplate(Markup);

const sites = new WeakMap<TemplateStringsArray, Site>();

/**
 * Tags a template of markup. Values are escaped, and the source's indentation is dropped unless the
 * template holds `pre` or `textarea`.
 *
 * @example
 * html`<p>Hello, ${name}. <a href=${href('/exams')}>Exams</a></p>`;
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Html {
  return (sites.get(strings) ?? addSite(strings)).fill(values);
}

function addSite(strings: TemplateStringsArray): Site {
  if (!Array.isArray(strings) || !Object.hasOwn(strings, 'raw')) {
    throw new TypeError(
      'html is a template tag: write html`<p>…</p>`. For a string of markup, use unsafeHtml.',
    );
  }
  if (strings.includes(undefined)) {
    throw new SyntaxError(
      'A backslash in an html template starts an invalid escape. Write \\\\ for a backslash.',
    );
  }
  const site = new Site(strings);
  sites.set(strings, site);
  return site;
}

/**
 * Writes a string as markup, unescaped. Never pass it anything that a visitor wrote.
 *
 * @example
 * unsafeHtml(await readFile('about.html', 'utf8'));
 */
export function unsafeHtml(markup: string): Html {
  if (typeof markup !== 'string') {
    throw new TypeError(`unsafeHtml takes a string, not ${typeof markup}. Widgets need no unsafeHtml.`);
  }
  return new Markup(markup) as unknown as Html;
}
