import { buttonLink, contextFields, form, html, linkCards, page, section, submitButton } from 'lozenge';
import { sampleContent, samplePage, sampleSidebar } from '../sample-page.js';
import { example } from './example.js';

export default { title: 'Pages/Layouts' };

const whole = { isPage: true };

/** A title and nothing else. */
export const NoOptions = example({ title: 'Specimens' }, (args) => page(args, sampleContent), whole);

/** A banner, a menu and a footer, set once with `definePage`. */
export const Plain = example({ title: 'Specimens' }, (args) => samplePage(args, sampleContent), whole);

/** For forms and prose. */
export const Narrow = example(
  { title: 'Specimens' },
  (args) => samplePage({ ...args, layout: 'narrow' }, sampleContent),
  whole,
);

/** For tables with many columns. */
export const Wide = example(
  { title: 'Specimens' },
  (args) => samplePage({ ...args, layout: 'wide' }, sampleContent),
  whole,
);

/** A sidebar, with full-width sections above and below. */
export const TwoColumn = example(
  { title: 'Specimens' },
  ({ title }) =>
    samplePage(
      {
        title,
        breadcrumbs: [{ label: 'Collection', url: '/' }, { label: title }],
        sidebar: sampleSidebar,
        above: html`<p>Three of the collection’s specimens have been weighed.</p>`,
        below: html`<h2>Borrowing</h2><p>Specimens may be borrowed for four weeks.</p>`,
      },
      sampleContent,
    ),
  whole,
);

/** Buttons beside the heading, and a section with one of its own. */
export const WithActions = example(
  { title: 'Basalt from Antrim' },
  ({ title }) =>
    samplePage(
      { title, actions: [buttonLink('Edit', '/edit'), buttonLink('Delete', '/delete', { kind: 'danger' })] },
      section(
        { title: 'Neighbours', actions: buttonLink('See all', '/all', { kind: 'secondary' }) },
        sampleContent,
      ),
    ),
  whole,
);

/** A front page. */
export const Cards = example(
  { title: 'The collection' },
  (args) =>
    samplePage(
      args,
      linkCards([
        { label: 'Specimens', url: '/specimens', note: '412 on file' },
        { label: 'Sites', url: '/sites', note: '18 on file' },
        { label: 'Loans to other museums and to schools', url: '/loans' },
      ]),
    ),
  whole,
);

/** The locale sets the direction. */
export const RightToLeft = example(
  { title: 'العينات' },
  (args) => samplePage({ ...args, sidebar: sampleSidebar }, sampleContent),
  {
    ...whole,
    scope: { locale: 'ar' },
  },
);

/** Choose a context in the toolbar, submit, and watch the Actions panel. */
export const FormsWithContext = example({ action: '/loans?view=late' }, ({ action }) => [
  form({ action, method: 'get' }, submitButton('Send a form')),
  html`<form method="post">${submitButton('Send one written by hand')}${contextFields()}</form>`,
]);
