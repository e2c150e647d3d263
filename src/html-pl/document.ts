import { render } from '../render/render.js';
import { oncePerRender, type Rendering } from '../render/scope.js';
import { unsafeHtml, type Content, type Html } from '../render/template.js';
import { contextFields, form, type FormOptions } from '../widgets/controls/form.js';
import { page } from '../widgets/page/page.js';
import { deferred } from '../widgets/scope.js';
import { requests } from './current.js';

type Wrapper = (content: Html) => Html;

/** No text can imitate it, since text is escaped. */
const MARKER = '<!--lz-content-->';

/** How far the page has got. A wrapper is there while its element is open. */
interface Progress {
  page?: Wrapper | undefined;
  form?: Wrapper | undefined;
  action?: FormOptions['action'];
  /** The context that `HT_carry_context` has already written into the open form. */
  carried?: Rendering['scope']['context'];
  hasEnded?: boolean;
}

const progressOf = oncePerRender((): Progress => ({}));

/** A widget's markup before and after its content. */
function halves(wrapper: Wrapper, rendering: Rendering): [Html, Html] {
  const [start = '', end = ''] = render(wrapper(unsafeHtml(MARKER)), rendering.scope).split(MARKER);
  return [unsafeHtml(start), unsafeHtml(end)];
}

function open(kind: 'page' | 'form', wrapper: Wrapper, rendering: Rendering): Html {
  Object.assign(progressOf(rendering), { [kind]: wrapper, carried: undefined, hasEnded: false });
  return halves(wrapper, rendering)[0];
}

/** It is rendered afresh, so that it carries the context as it is by now. */
function endOfForm(rendering: Rendering, byHand?: Content): Content {
  const { form: wrapper, carried } = progressOf(rendering);
  if (wrapper === undefined) return byHand;
  return carried && carried === rendering.scope.context
    ? unsafeHtml('</form>')
    : halves(wrapper, rendering)[1];
}

/** A script may have written the opening tags itself. `byHand` then ends its form. */
function end(byHand?: Content): Html {
  return deferred((rendering) => {
    const progress = progressOf(rendering);
    if (progress.hasEnded) return undefined;
    const { page: wrapper } = progress;
    const tags: Content[] = [
      endOfForm(rendering, byHand),
      wrapper ? halves(wrapper, rendering)[1] : unsafeHtml('</body></html>'),
    ];
    Object.assign(progress, { page: undefined, form: undefined, hasEnded: true });
    return tags;
  });
}

/**
 * Starts a page. As in html.pl, the title is the document's, and no heading is written.
 *
 * @example
 * print(HT_init('Patients'), 'None yet.', HT_end());
 */
export function HT_init(title = ''): Html {
  return deferred((rendering) => {
    const sitePage = requests.getStore()?.current?.page ?? page;
    return open('page', (content) => sitePage({ title, heading: false }, content), rendering);
  });
}

/**
 * Starts a page and a multipart form, which posts to `action` (by default, this page) and shows the answer
 * in the frame `target`.
 *
 * @example
 * print(HT_form_init('Patients', 'find.pl'), HT_date_prompt('dob'), submitButton('Find'), HT_form_end());
 */
export function HT_form_init(title = '', action?: FormOptions['action'], target?: string): Html {
  const wrapper: Wrapper = (content) => form({ action, target: target || undefined }, content);
  return deferred((rendering) => {
    progressOf(rendering).action = action;
    return [HT_init(title), deferred(() => open('form', wrapper, rendering))];
  });
}

/**
 * Ends the page, and any form that `HT_form_init` left open.
 *
 * @example
 * print(HT_init('Patients'), 'None yet.', HT_end());
 */
export function HT_end(): Html {
  return end();
}

/**
 * Ends the form, with the context in hidden fields, and the page.
 *
 * @example
 * print(HT_form_init('Patients', 'find.pl'), submitButton('Find'), HT_form_end());
 */
export function HT_form_end(): Html {
  return end([contextFields(), unsafeHtml('</form>')]);
}

/**
 * The context as hidden fields, for a `form` element that you write yourself.
 *
 * @example
 * print(html`<form method="post"><button>Go</button>${HT_carry_context()}</form>`);
 */
export function HT_carry_context(): Html {
  return deferred((rendering) => {
    const progress = progressOf(rendering);
    progress.carried = rendering.scope.context;
    return contextFields({ action: progress.form && progress.action });
  });
}
