import { html as ordinaryHtml, nothing, type TemplateResult } from 'lit-html';
import { runLit } from './lit.js';
import { once } from './once.js';
import { html } from './template.js';

/** What lit writes for a template, with each binding's index and type at the point where lit asks for it. */
function trace(template: TemplateResult): unknown {
  let text = '';
  try {
    runLit(
      template,
      (part, index) => {
        text += `{${index}:${part.type}}`;
        return nothing;
      },
      (markup) => (text += markup),
      {},
    );
  } catch (error) {
    return error;
  }
  return text;
}

/**
 * The renderer counts on things that lit does not promise: its marks on templates, the form of its comments,
 * and that it asks for each value only when it gets there. With a lit that differs, markup would be wrong.
 */
function check(template: TemplateResult, expected: string): true {
  const found = trace(template);
  if (found === expected) return true;
  throw new Error(
    'Lozenge cannot render with this version of @lit-labs/ssr or lit-html. Remove any override of them, so that the versions in its package.json are installed.',
    { cause: found },
  );
}

export const checkServerTemplates = once(() =>
  check(
    html`<p lang=${0} ?hidden=${1}>${2}</p><title>&amp;${3}</title>${4}`,
    '<p {0:1} {1:4}>{2:2}</p><title>&amp;{3:2}</title>{4:2}',
  ),
);

export const checkOrdinaryTemplates = once(() =>
  check(ordinaryHtml`<p .data=${0}>${1}</p>${2}`, '<p {0:3}>{1:2}</p>{2:2}'),
);
