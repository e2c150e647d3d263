import type { RenderInfo } from '@lit-labs/ssr';
import { nothing, type TemplateResult } from 'lit-html';
import { PartType, type AttributePartInfo, type PartInfo } from 'lit-html/directive.js';
import { isTranslated } from '../locale/translated.js';
import { checkOrdinaryTemplates } from './check-lit.js';
import { Anchor, Repeated } from './compact.js';
import { jsonText } from './json.js';
import { isDirective, isTemplate, resolve, runLit } from './lit.js';
import { Encoded, type Output } from './output.js';
import { gapOf, planOf } from './compile.js';
import { Gap, type Plan, type Step } from './plan.js';
import { propertyValue } from './properties.js';
import { runsScript } from './safe-url.js';
import { Scoped, scoped, type Rendering } from './scope.js';
import { Markup, Template, type Site } from './template.js';
import { isBlank, isPromise, textOf } from './values.js';

/** Content that is not all there yet, or that may be too long to hold. */
export type Lazy = PromiseLike<unknown> | AsyncIterable<unknown> | Iterable<unknown>;

const CHILD: PartInfo = { type: PartType.CHILD };
const QUOTE = new Encoded('"');
const LONG_MARKUP = 256;

async function* mapAsync<T>(items: AsyncIterable<T>, change: (item: T) => unknown): AsyncGenerator {
  for await (const item of items) yield change(item);
}

/** Writes values to an `Output`, synchronously. Lazy ones go to `onLazy`, at their place in the order. */
export class Writer {
  /** Shared by the templates that lit renders, so that a custom element finds its ancestors. */
  private litInfo: Partial<RenderInfo> | undefined;

  constructor(
    private readonly out: Output,
    private readonly rendering: Rendering,
    private readonly onLazy: (value: Lazy) => void,
  ) {}

  write(value: unknown): void {
    if (typeof value === 'string') this.out.text(value);
    else if (typeof value === 'number') this.out.number(value);
    else if (value instanceof Anchor) this.anchor(value);
    else if (value instanceof Template) this.replay(value.site, value.given);
    else if (Array.isArray(value)) for (const item of value) this.write(item);
    else if (value instanceof Scoped) this.write(value.resolve(this.rendering, value.input));
    else if (value instanceof Markup) this.markup(value);
    else if (value instanceof Repeated) for (const row of value.rows) this.replay(value.site, row);
    else if (!isBlank(value)) this.other(value);
  }

  private replay(site: Site, values: readonly unknown[]): void {
    const plan = planOf(site);
    if (plan === null) {
      this.throughLit(site.fill(values));
      return;
    }
    for (const step of plan.steps) {
      this.out.encoded(step.before);
      if (step.gap === Gap.Child) this.write(values[step.index]);
      else if (step.gap === Gap.FirstLine) this.firstLine(values[step.index]);
      else if (step.gap >= Gap.Attribute) this.attribute(step, this.attributeValue(step, values));
      else this.json(values[step.index], step.gap);
    }
    this.out.encoded(plan.end);
  }

  private anchor({ kind, url, label }: Anchor): void {
    const { steps, end } = planOf(kind.site) as Plan;
    const address = steps[0] as Step;
    this.out.encoded(address.before);
    const suffix = kind.suffix(this.rendering, url);
    if (suffix === undefined) {
      this.attribute(address, kind.resolve(this.rendering, url));
    } else {
      this.out.encoded(address.opening);
      this.out.text(url);
      this.out.repeated(suffix);
      this.out.encoded(QUOTE);
    }
    this.out.encoded((steps[1] as Step).before);
    this.write(label);
    this.out.encoded(end);
  }

  private firstLine(value: unknown): void {
    const resolved = resolve(value, CHILD, this.rendering);
    // What a list or a template starts with is not known yet, and a break that is swallowed does no harm.
    const mayBreak = typeof resolved === 'string' ? /^[\r\n]/.test(resolved) : resolved instanceof Object;
    if (mayBreak) this.out.text('\n');
    this.write(resolved);
  }

  private json(value: unknown, gap: Gap): void {
    // Between tokens, an object is data that was not stringified, even if its keys look like languages.
    const resolved = gap === Gap.Json && isTranslated(value) ? value : resolve(value, CHILD, this.rendering);
    const later = (item: unknown): Scoped =>
      scoped(() => {
        this.json(item, gap);
      });
    if (typeof resolved !== 'object' || resolved === null) this.out.text(jsonText(resolved, gap), false);
    else if (isTemplate(resolved)) this.write(resolved);
    else if (isPromise(resolved)) this.onLazy(resolved.then(later));
    else if (Symbol.iterator in resolved)
      for (const item of resolved as Iterable<unknown>) this.json(item, gap);
    else if (Symbol.asyncIterator in resolved)
      this.onLazy(mapAsync(resolved as AsyncIterable<unknown>, later));
    else this.out.text(jsonText(resolved, gap), false);
  }

  private attributeValue({ part, index }: Step, values: readonly unknown[]): unknown {
    const { strings } = part as AttributePartInfo;
    return strings ? this.join(part, strings, values, index) : resolve(values[index], part, this.rendering);
  }

  private attribute({ gap, part, opening }: Step, value: unknown): void {
    if (gap === Gap.BooleanAttribute) {
      if (value && !isBlank(value)) this.out.encoded(opening);
    } else if (value !== nothing) {
      const text = textOf(value);
      if (gap === Gap.Attribute || !runsScript(text, (part as AttributePartInfo).tagName)) {
        this.out.encoded(opening);
        this.out.text(text);
        this.out.encoded(QUOTE);
      }
    }
  }

  /** An attribute's static text and values as one string, or `nothing` if any value is. */
  private join(
    part: PartInfo,
    strings: readonly string[],
    values: readonly unknown[],
    first: number,
  ): unknown {
    let text = strings[0] as string;
    for (let index = 1; index < strings.length; index++) {
      const value = resolve(values[first + index - 1], part, this.rendering);
      if (value === nothing) return nothing;
      text += textOf(value) + (strings[index] as string);
    }
    return text;
  }

  private markup(markup: Markup): void {
    if (markup.text.length < LONG_MARKUP) this.out.text(markup.text, false);
    else this.out.encoded((markup.encoded ??= new Encoded(markup.text)));
  }

  private other(value: unknown): void {
    if (typeof value !== 'object' || value === null) this.out.text(textOf(value));
    else if (isTemplate(value)) this.throughLit(value);
    else if (isDirective(value) || isTranslated(value)) this.write(resolve(value, CHILD, this.rendering));
    else if (isPromise(value) || Symbol.asyncIterator in value || Symbol.iterator in value)
      this.onLazy(value as Lazy);
    else this.out.text(textOf(value));
  }

  /** lit writes the template's own markup, attributes and custom elements; its children come back here. */
  private throughLit(template: TemplateResult): void {
    const values = template instanceof Template ? template.given : template.values;
    let markup = '';
    let attribute: { part: PartInfo; values: unknown[] } | undefined;
    const answer = (part: PartInfo, index: number): unknown => {
      const value = values[index];
      const gap = gapOf(part, markup);
      if (gap === Gap.Child) this.write(value);
      else if (gap === Gap.FirstLine) this.firstLine(value);
      else if (gap < Gap.Attribute) this.json(value, gap);
      if (!('name' in part)) return nothing;
      const allowed = guard(part, gap, value);
      return part.type === PartType.PROPERTY ? propertyValue(part, allowed) : allowed;
    };
    const guard = (part: AttributePartInfo, gap: Gap, value: unknown): unknown => {
      const resolved = resolve(value, part, this.rendering);
      if (gap !== Gap.UrlAttribute) return resolved;
      if (attribute?.part !== part) attribute = { part, values: [] };
      attribute.values.push(resolved);
      const url = this.join(part, part.strings ?? ['', ''], attribute.values, 0);
      return runsScript(textOf(url), part.tagName) ? nothing : resolved;
    };
    const write = (chunk: string): void => {
      markup += chunk;
      this.out.text(chunk, false);
    };
    this.litInfo ??= { customElementInstanceStack: [], eventTargetStack: [], slotStack: [] };
    checkOrdinaryTemplates();
    runLit(template, answer, write, this.litInfo);
  }
}
