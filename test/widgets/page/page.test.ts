import { definePage, html, page, render, table, themeStyle } from 'lozenge';
import { describe, expect, it } from 'vitest';
import { all, attributes, rendered, texts } from '../../support/dom.js';

const metaOf = (document) =>
  Object.fromEntries(
    all(document, 'meta[content]').map((tag) => [
      tag.getAttribute('name') ?? tag.getAttribute('property'),
      tag.getAttribute('content'),
    ]),
  );
const rootOf = (options, scope?) => {
  const root = rendered(page({ title: 'T', ...options }), scope).documentElement;
  return ['lang', 'dir', 'data-theme'].map((name) => root.getAttribute(name));
};

describe('page', () => {
  it('shows its title as text, in the head and as the heading', () => {
    const document = rendered(page({ title: 'A & B </title>' }, false, 'Body'));
    expect(texts(document, 'title, h1')).toEqual(['A & B </title>', 'A & B </title>']);
    expect(texts(document, 'main')).toEqual(['A & B </title>Body']);
  });

  it('takes another heading, or none', () => {
    expect(texts(rendered(page({ title: 'T', heading: html`<i>H</i>` })), 'h1 i')).toEqual(['H']);
    expect(texts(rendered(page({ title: 'T', heading: false })), 'main')).toEqual(['']);
  });

  it('starts with a link that skips to the content', () => {
    const document = rendered(page({ title: 'T' }), { context: { u: 1 }, locale: 'de' });
    const skip = document.body.firstElementChild;
    expect(skip.textContent).toBe('Zum Hauptinhalt springen');
    expect(document.querySelector(skip.getAttribute('href')).tagName).toBe('MAIN');
  });

  it('takes its language and direction from the locale, unless it says otherwise', () => {
    expect(rootOf({})).toEqual(['en', 'ltr', null]);
    expect(rootOf({}, { locale: 'ar-eg' })).toEqual(['ar-EG', 'rtl', null]);
    expect(rootOf({ lang: 'he', scheme: 'dark' })).toEqual(['he', 'rtl', 'dark']);
  });

  it('writes its head, with no context in any address', () => {
    const options = {
      title: 'T',
      description: 'D "q"',
      keywords: ['a', 'b'],
      dublinCore: { creator: 'The lab', updated: '2024-02-29' },
      meta: { robots: 'noindex', 'og:title': 'O' },
      canonical: new URL('https://lab.example/t'),
      feeds: [{ label: 'News', url: '/feed', type: 'rss' }],
      foaf: '/foaf.rdf',
      icon: '/icon.svg',
      themeUrl: '/theme.css',
      styleSheets: ['/own.css'],
      scripts: ['/own.js'],
      head: html`<base target="main">`,
    };
    const document = rendered(page(options), { context: { u: 1 } });
    expect(metaOf(document)).toMatchObject({
      description: 'D "q"',
      keywords: 'a, b',
      'DC.creator': 'The lab',
      'DCTERMS.modified': '2024-02-29',
      robots: 'noindex',
      'og:title': 'O',
    });
    expect(attributes(document, 'link:not([rel^=schema])', 'href')).toEqual([
      'https://lab.example/t',
      '/feed',
      '/foaf.rdf',
      '/icon.svg',
      '/theme.css',
      '/own.css',
    ]);
    expect(attributes(document, 'script', 'src')).toEqual(['/own.js']);
    expect([all(document, 'head base').length, all(document, 'style').length]).toEqual([1, 0]);
  });

  it('holds the theme’s style sheet once', () => {
    expect(all(rendered(page({ title: 'T' }, themeStyle(), table({ rows: [1] }))), 'style')).toHaveLength(1);
  });

  it('puts full-width sections around two columns', () => {
    const document = rendered(
      page({ title: 'T', sidebar: 'S', above: html`<p>A</p>`, below: html`<p>B</p>` }, 'C'),
    );
    expect(texts(document, 'main > p, .lz-columns > *')).toEqual(['A', 'C', 'S', 'B']);
  });

  it.each([
    [{}, /needs a title/],
    [{ title: 'T', titel: 'x' }, /no option "titel"/],
    [{ title: 'T', layout: 'tall' }, /plain, narrow, wide, two-column/],
    [{ title: 'T', dublinCore: { author: 'x' } }, /no option "author"/],
    ['T', /takes an object/],
  ])('refuses %j', (options, message) => {
    expect(() => render(page(options))).toThrow(message);
  });
});

describe('definePage', () => {
  const sitePage = definePage({
    banner: { label: 'Lab', logo: '/logo.svg', links: [{ label: 'Help', url: '/help', icon: '/help.svg' }] },
    footer: { signature: 'Made here', contact: 'lab@lab.example' },
    meta: { a: '1' },
    styleSheets: ['/site.css'],
  });

  it('gives every page the site’s banner and footer, with the context', () => {
    const document = rendered(sitePage({ title: 'T' }), { context: { u: 1 } });
    expect(attributes(document, 'header a, footer a', 'href')).toEqual([
      '/?cx_u=1',
      '/help?cx_u=1',
      'mailto:lab@lab.example',
    ]);
    expect(attributes(document, 'header img', 'src')).toEqual(['/logo.svg', '/help.svg']);
  });

  it('adds a page’s head to the site’s', () => {
    const document = rendered(sitePage({ title: 'T', meta: { b: '2' }, styleSheets: ['/own.css'] }));
    expect(metaOf(document)).toMatchObject({ a: '1', b: '2' });
    expect(attributes(document, 'link', 'href')).toEqual(['/site.css', '/own.css']);
  });
});
