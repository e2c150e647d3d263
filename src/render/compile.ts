import { nothing, type TemplateResult } from 'lit-html';
import { PartType, type AttributePartInfo, type PartInfo } from 'lit-html/directive.js';
import { checkServerTemplates } from './check-lit.js';
import { jsonGap } from './json.js';
import { runLit } from './lit.js';
import { Encoded } from './output.js';
import { Gap, type Plan, type Step } from './plan.js';
import { isUrlAttribute } from './safe-url.js';
import type { Site } from './template.js';

/** The kind of gap that lit's `part` is, given all the markup before it. */
export function gapOf(part: PartInfo, markupBefore: string): Gap {
  if (part.type === PartType.CHILD) {
    if (/<(pre|textarea)(\s[^<>]*)?>$/i.test(markupBefore)) return Gap.FirstLine;
    return jsonGap(markupBefore) ?? Gap.Child;
  }
  if (part.type === PartType.BOOLEAN_ATTRIBUTE) return Gap.BooleanAttribute;
  return isUrlAttribute((part as AttributePartInfo).name) ? Gap.UrlAttribute : Gap.Attribute;
}

/**
 * Has lit render the template once with empty values, and notes where each binding falls.
 * Null if the template holds a custom element, whose output depends on its values.
 */
function compile(template: TemplateResult): Plan | null {
  const steps: Step[] = [];
  const customElements: string[] = [];
  let markup = '';
  let planned = 0;

  function addStep(part: PartInfo, index: number): typeof nothing {
    // An attribute with several bindings is one part, and one step.
    if (steps.at(-1)?.part === part) return nothing;
    const gap = gapOf(part, markup);
    let before = markup.slice(planned);
    let opening = '';
    if ('name' in part) {
      // The space goes with the attribute, so that an omitted one leaves none behind.
      before = before.trimEnd();
      opening = gap === Gap.BooleanAttribute ? ` ${part.name}` : ` ${part.name}="`;
    }
    steps.push({ before: new Encoded(before), gap, part, index, opening: new Encoded(opening) });
    planned = markup.length;
    return nothing;
  }

  checkServerTemplates();
  runLit(template, addStep, (chunk) => (markup += chunk), {
    elementRenderers: [],
    customElementRendered: (tag) => customElements.push(tag),
  });
  return customElements.length > 0 ? null : { steps, end: new Encoded(markup.slice(planned)) };
}

export function planOf(site: Site): Plan | null {
  if (site.plan === undefined) site.plan = compile(site.fill(site.strings.slice(1)));
  return site.plan;
}
