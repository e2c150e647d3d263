import { render } from '../render/render.js';
import type { Content, Html } from '../render/template.js';
import { describe } from '../schema/check-options.js';
import { diamond } from '../widgets/links/diamond.js';
import { image } from '../widgets/links/image.js';
import { link, type LinkItem } from '../widgets/links/link.js';
import { diamondList, plainList } from '../widgets/links/list.js';
import { mail } from '../widgets/links/mail.js';
import { nav } from '../widgets/links/nav.js';
import { space } from '../widgets/display/space.js';
import { textify } from '../widgets/display/textify.js';
import { pixels, type Pixels } from './pixels.js';

type FlatList = readonly (Content | URL)[];

function paired(owner: string, items: FlatList): LinkItem[] {
  if (!Array.isArray(items as unknown) || items.length % 2 !== 0) {
    const given = Array.isArray(items) ? `an array of ${items.length}` : describe(items);
    throw new TypeError(`${owner} takes labels and URLs in turn, not ${given}: ['Exams', 'exams.pl', …].`);
  }
  return Array.from(
    { length: items.length / 2 },
    (_, index) => ({ label: items[index * 2], url: items[index * 2 + 1] }) as LinkItem,
  );
}

/**
 * A link that carries the context, except for the `cx_` variables that `url` names itself.
 *
 * @example
 * print(HT_href('James', 'view.pl?cx_subject=7'));
 */
export function HT_href(label: Content, url: string | URL): Html {
  return link(label, url);
}

/**
 * A link with a red diamond before it.
 *
 * @example
 * print(HT_diamond('Patients', 'patients.pl'));
 */
export function HT_diamond(label: Content, url: string | URL): Html {
  return diamond(label, url);
}

/**
 * A link in brackets, then a gap of so many pixels (15 by default).
 *
 * @example
 * print(HT_nav('Back', 'menu.pl'), HT_nav('Help', 'help.pl', 40));
 */
export function HT_nav(label: Content, url: string | URL, gap?: Pixels): Html {
  return nav(label, url, pixels(gap));
}

/**
 * An image, linked to `url` if there is one. html.pl had no `alt`. By default it is empty, or for a link,
 * which must have a name, the file's name.
 *
 * @example
 * print(HT_img('scans/7.png', 'scan.pl?id=7', 120, 80));
 */
export function HT_img(
  src: string,
  url?: string | URL | null,
  width?: Pixels,
  height?: Pixels,
  alt?: string,
): Html {
  const name = src.replace(/[?#].*/s, '').replace(/^.*\/|\.\w+$/gs, '');
  return image({
    src,
    alt: alt ?? (url ? name : ''),
    url: url || undefined,
    // To Perl, a size of 0 is no size.
    width: pixels(width) || undefined,
    height: pixels(height) || undefined,
  });
}

/**
 * A gap of so many pixels: by default 15 wide.
 *
 * @example
 * print(HT_href('Edit', 'edit.pl'), HT_space(30), HT_href('Delete', 'delete.pl'));
 */
export function HT_space(width?: Pixels, height?: Pixels): Html {
  return space(pixels(width), pixels(height));
}

/**
 * A link that starts an email.
 *
 * @example
 * print(HT_mail('curator@lab.example'));
 */
export function HT_mail(address: string): Html {
  return mail(address);
}

/**
 * A list of links with diamonds, from labels and URLs in turn.
 *
 * @example
 * print(HT_list_diamond(['Patients', 'patients.pl', 'Exams', 'exams.pl']));
 */
export function HT_list_diamond(items: FlatList): Html {
  return diamondList(paired('HT_list_diamond', items));
}

/**
 * A list of links with no bullets, from labels and URLs in turn.
 *
 * @example
 * print(HT_list_plain(['Patients', 'patients.pl', 'Exams', 'exams.pl']));
 */
export function HT_list_plain(items: FlatList): Html {
  return plainList(paired('HT_list_plain', items));
}

/**
 * The text in a string of markup, or in a widget.
 *
 * @example
 * HT_textify('<b>Fish</b> &amp; chips');
 * // → 'Fish & chips'
 */
export function HT_textify(markup: string | Html): string {
  return textify(typeof markup === 'string' ? markup : render(markup));
}
