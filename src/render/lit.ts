import { render, type RenderInfo } from '@lit-labs/ssr';
import type { TemplateResult } from 'lit-html';
import { getDirectiveClass, isTemplateResult } from 'lit-html/directive-helpers.js';
import { directive, Directive, type PartInfo } from 'lit-html/directive.js';
import { inLanguage, isTranslated } from '../locale/translated.js';
import { Anchor } from './compact.js';
import { Scoped, type Rendering } from './scope.js';
import { BINDING, Markup, Template, templateStrings } from './template.js';

/** Hands each binding back to us at the moment when lit reaches it. */
const binding = directive(
  class extends Directive {
    constructor(private readonly part: PartInfo) {
      super(part);
    }

    render(answer: (part: PartInfo) => unknown): unknown {
      return answer(this.part);
    }
  },
);

const HYDRATION_COMMENT = /^<!--\/?lit-(part|node)[^>]*-->$/;
const RAW_TEXT = /(<(?:title|textarea)(?![\w-])[^>]*>)([^]*?)(?=<\/(?:title|textarea)|$)/gi;
const AMPERSAND = '\uFDD1';
const NEWLINE = '\uFDD2';
const masked = new WeakMap<TemplateStringsArray, TemplateStringsArray>();

/**
 * lit miscounts after an entity or a leading line break inside `title` or `textarea`, and corrupts
 * the output. So it gets those characters in disguise.
 */
function maskRawText(strings: TemplateStringsArray): TemplateStringsArray {
  let result = masked.get(strings);
  if (result === undefined) {
    const source = strings
      .join(BINDING)
      .replace(RAW_TEXT, (_, tag: string, text: string) =>
        tag.concat(text.replaceAll('&', AMPERSAND).replaceAll('\n', NEWLINE)),
      );
    masked.set(strings, (result = templateStrings(source.split(BINDING))));
  }
  return result;
}

/**
 * Has lit render one template. Its markup goes to `write`, less hydration comments; `answer` is asked
 * for each binding's value, in document order, after the markup that comes before it.
 */
export function runLit(
  template: TemplateResult,
  answer: (part: PartInfo, index: number) => unknown,
  write: (markup: string) => void,
  info: Partial<RenderInfo>,
): void {
  const probe: unknown = Object.create(template, {
    strings: { value: maskRawText(template.strings) },
    values: { value: template.values.map((_, index) => binding((part) => answer(part, index))) },
  });
  for (const chunk of render(probe, info)) {
    if (typeof chunk !== 'string') {
      throw new TypeError('A custom element rendered asynchronously. Await its data before you render it.');
    }
    if (HYDRATION_COMMENT.test(chunk)) continue;
    write(chunk.replace(/<\?>$/, '').replaceAll(AMPERSAND, '&').replaceAll(NEWLINE, '\n'));
  }
}

/** Whether a value is a template. JSON can imitate lit's marks, but not an array with a `raw` key. */
export function isTemplate(value: unknown): value is TemplateResult {
  if (value instanceof Anchor || value instanceof Template || value instanceof Markup) return true;
  if (!isTemplateResult(value)) return false;
  const { strings } = value as TemplateResult;
  return Array.isArray(strings) && Object.hasOwn(strings, 'raw');
}

export function isDirective(value: unknown): value is { values: unknown[] } {
  return typeof getDirectiveClass(value) === 'function';
}

/** What a value stands for. On the server, a lit directive stands for what its `render` returns. */
export function resolve(value: unknown, part: PartInfo, rendering: Rendering): unknown {
  while (typeof value === 'object') {
    if (value instanceof Scoped) {
      value = value.resolve(rendering, value.input);
    } else if (isDirective(value)) {
      const Kind = getDirectiveClass(value) as new (part: PartInfo) => Directive;
      value = new Kind(part).render(...value.values);
    } else if (isTranslated(value)) {
      value = inLanguage(value, rendering.scope.locale ?? 'en');
    } else {
      break;
    }
  }
  return value;
}
