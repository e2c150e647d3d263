import { inLanguage, type Label } from '../../locale/translated.js';
import { scoped, type Scoped } from '../../render/scope.js';
import { html, nothing, type Content, type Html } from '../../render/template.js';
import { checkKeys } from '../../schema/check-options.js';
import { localeOf } from '../scope.js';
import { themeStyle } from './theme-style.js';

const DUBLIN_CORE = {
  title: 'DC.title',
  identifier: 'DC.identifier',
  description: 'DC.description',
  subject: 'DC.subject',
  rights: 'DC.rights',
  creator: 'DC.creator',
  date: 'DC.date',
  created: 'DCTERMS.created',
  updated: 'DCTERMS.modified',
};

/** What goes into a page's head. None of its URLs carries the context. */
export interface HeadOptions {
  /** The document's title, and the page's heading. */
  readonly title: Label | Scoped;
  readonly description?: Label | undefined;
  readonly keywords?: readonly Label[] | undefined;
  readonly dublinCore?: { readonly [Key in keyof typeof DUBLIN_CORE]?: Label | undefined } | undefined;
  /** The page's preferred address. */
  readonly canonical?: string | URL | undefined;
  /** A feed's `type` is `'atom'` by default. */
  readonly feeds?:
    readonly { readonly label: Label; readonly url: string; readonly type?: 'atom' | 'rss' }[] | undefined;
  /** The address of a FOAF description. */
  readonly foaf?: string | undefined;
  /** The address of the page's icon. */
  readonly icon?: string | undefined;
  /** The address of the theme's style sheet, to link it. Default: it is written into the page. */
  readonly themeUrl?: string | undefined;
  /** Addresses of your own style sheets. Their rules win over the theme's. */
  readonly styleSheets?: readonly string[] | undefined;
  /** Addresses of JavaScript modules. */
  readonly scripts?: readonly string[] | undefined;
  /** More meta tags, by name. Names such as `og:title` are written as properties. */
  readonly meta?: Readonly<Record<string, Label | undefined>> | undefined;
  /** Anything else for the head. */
  readonly head?: Content;
}

export const HEAD_KEYS = [
  'title',
  'description',
  'keywords',
  'dublinCore',
  'canonical',
  'feeds',
  'foaf',
  'icon',
  'themeUrl',
  'styleSheets',
  'scripts',
  'meta',
  'head',
];

function metaTag(name: string, content: Label | Scoped | undefined): Content {
  if (content === undefined) return nothing;
  return /^(og|article):/.test(name)
    ? html`<meta property=${name} content=${content}>`
    : html`<meta name=${name} content=${content}>`;
}

function joined(words: readonly Label[]): Scoped {
  return scoped((rendering) => words.map((word) => inLanguage(word, localeOf(rendering).tag)).join(', '));
}

function linkTag(rel: string, url: string | URL | undefined, type?: string, title?: Label): Content {
  if (url === undefined) return nothing;
  return html`<link rel=${rel} href=${url} type=${type ?? nothing} title=${title ?? nothing}>`;
}

function dublinCoreTags(terms: HeadOptions['dublinCore']): Content {
  if (terms === undefined) return nothing;
  checkKeys('dublinCore', terms, Object.keys(DUBLIN_CORE));
  return [
    linkTag('schema.DC', 'http://purl.org/dc/elements/1.1/'),
    linkTag('schema.DCTERMS', 'http://purl.org/dc/terms/'),
    Object.entries(DUBLIN_CORE).map(([key, name]) => metaTag(name, terms[key as keyof typeof terms])),
  ];
}

export function pageHead(options: HeadOptions): Html {
  const tags: Content = [
    metaTag('description', options.description),
    metaTag('keywords', options.keywords && joined(options.keywords)),
    dublinCoreTags(options.dublinCore),
    Object.entries(options.meta ?? {}).map(([name, content]) => metaTag(name, content)),
    linkTag('canonical', options.canonical),
    options.feeds?.map(({ label, url, type = 'atom' }) =>
      linkTag('alternate', url, `application/${type}+xml`, label),
    ),
    linkTag('meta', options.foaf, 'application/rdf+xml', 'FOAF'),
    linkTag('icon', options.icon),
    options.themeUrl === undefined ? themeStyle() : linkTag('stylesheet', options.themeUrl),
    options.styleSheets?.map((url) => linkTag('stylesheet', url)),
    options.scripts?.map((url) => html`<script type="module" src=${url}></script>`),
    options.head || nothing,
  ];
  return html`<meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${options.title}</title>
    ${tags}`;
}
