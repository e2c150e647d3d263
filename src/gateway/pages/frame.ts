import type { Content, Html } from '../../render/template.js';
import { respond, type Answer } from '../../server/index.js';
import { notice } from '../../widgets/display/notice.js';
import type { LinkItem } from '../../widgets/links/link.js';
import { page, type PageOptions } from '../../widgets/page/page.js';
import type { Access } from '../access.js';
import { listQueryIn, recordPath, remembering, segment } from '../addresses.js';
import { valuesOf, type Model } from '../resources/model.js';
import type { AnyRow } from '../resources/resource-options.js';
import { titleOf } from '../resources/titles.js';

type Crumbs = NonNullable<PageOptions['breadcrumbs']>;

/** Past this many, the navigation holds the current resource and its neighbours, and the index the rest. */
const MOST_LINKS = 12;
/** Carries what was done to the page after the redirect. */
const DONE_COOKIE = 'lz-done';
const LONGEST_MESSAGE = 300;

function neighbours(models: readonly Model[], current: Model | undefined): Model[] {
  if (models.length <= MOST_LINKS) return [...models];
  const near = current
    ? [
        current,
        ...current.references.map(({ target }) => target),
        ...current.referrers.map(({ from }) => from),
      ]
    : [];
  const kept = [...new Set(near)].slice(0, MOST_LINKS - 4);
  return models.filter((model) => kept.includes(model));
}

/** What surrounds one request's page: the addresses, the banner, the navigation and the word on what was done. */
export class Frame {
  /** The gateway's own path, ending in a slash. */
  readonly home: string;
  private hasTold = false;

  constructor(
    private readonly access: Access,
    /** The resources that the visitor may list. */
    readonly models: readonly Model[],
    private readonly current: Model | undefined,
  ) {
    this.home = access.visit.baseUrl.pathname.replace(/\/?$/, '/');
  }

  get title(): NonNullable<Access['site']['options']['title']> {
    return this.access.site.options.title ?? this.access.words('gatewayTitle');
  }

  listUrl(model: Model, rest = ''): string {
    return this.home + segment(model.name) + rest;
  }

  /** The list that the visitor came from, as they left it. */
  backUrl(model: Model): string {
    return this.listUrl(model, listQueryIn(this.access.visit.url));
  }

  /** A page of the current resource's, which remembers that list. */
  recordUrl(model: Model, row: AnyRow, rest = ''): string {
    return (
      this.home +
      recordPath(model, valuesOf(row, model.key)) +
      rest +
      remembering(listQueryIn(this.access.visit.url))
    );
  }

  /** The way to a resource's list, then to a record, and then to a page called `here`. */
  crumbs(model: Model, row: AnyRow | undefined, here: Content): Crumbs {
    const record = row && {
      label: titleOf(model, row, this.access.visit.locale),
      url: this.recordUrl(model, row),
    };
    const list = this.models.includes(model) ? [{ label: model.label, url: this.backUrl(model) }] : [];
    return [...list, ...(record ? [record] : []), { label: here }];
  }

  private navigation(more: readonly LinkItem[]): LinkItem[] {
    const own = neighbours(this.models, this.current).map((model) => ({
      label: model.label,
      url: this.listUrl(model),
    }));
    return [{ label: this.access.words('gatewayHome'), url: this.home }, ...own, ...more];
  }

  readonly page = (options: PageOptions, ...content: Content[]): Html => {
    const { page: own, title, navigation = [] } = this.access.site.options;
    const { method, cookies } = this.access.visit;
    const done = method === 'GET' ? cookies[DONE_COOKIE] : undefined;
    this.hasTold ||= done !== undefined;
    return (own ?? page)(
      {
        ...((title ?? !own) && { banner: { label: this.title, url: this.home } }),
        ...(navigation && { navigation: this.navigation(navigation) }),
        ...options,
        ...(done && {
          above: [notice(done.slice(0, LONGEST_MESSAGE), { kind: 'success' }), options.above || undefined],
        }),
      },
      ...content,
    );
  };

  /** `answer`, with a message for the next page to show once. */
  telling(answer: Answer, message: string): Answer {
    const value = Array.from(message.replace(/\p{Cs}/gu, '\uFFFD'))
      .slice(0, LONGEST_MESSAGE)
      .join('');
    return respond(answer, { cookies: { [DONE_COOKIE]: { value, maxAge: 60 } } });
  }

  /** `answer`, as it is to be sent. */
  finish(answer: Answer): Answer {
    return this.hasTold ? respond(answer, { cookies: { [DONE_COOKIE]: null }, cache: 'no-store' }) : answer;
  }
}
