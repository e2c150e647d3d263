import { html, nothing, type Content } from '../../render/template.js';
import { checkKeys } from '../../schema/check-options.js';
import { image } from '../links/image.js';
import { href, link, type LinkItem } from '../links/link.js';
import { mail } from '../links/mail.js';
import { navigationBar, type NavigationItem } from '../links/navigation.js';
import { say } from '../scope.js';

/** What stands above and below every page of a site. */
export interface ChromeOptions {
  readonly banner?:
    | {
        /** The site's name. */
        readonly label: Content;
        /** Where the name leads. Default: `'/'`. */
        readonly url?: string | URL | undefined;
        /** The address of an image to show before the name. */
        readonly logo?: string | undefined;
        /** Links at the far end, each with the address of an icon if you like. */
        readonly links?: readonly (LinkItem & { readonly icon?: string | undefined })[] | undefined;
      }
    | undefined;
  /** Links for a navigation bar under the banner. */
  readonly navigation?: readonly NavigationItem[] | undefined;
  readonly footer?:
    | {
        readonly signature?: Content;
        /** An email address. */
        readonly contact?: string | undefined;
      }
    | undefined;
}

function withIcon(src: string | undefined, label: Content): Content {
  return src === undefined ? label : [image({ src, alt: '' }), label];
}

function bannerOf({ banner }: ChromeOptions): Content {
  if (banner === undefined) return nothing;
  checkKeys('banner', banner, ['label', 'url', 'logo', 'links']);
  const links = banner.links?.map(
    ({ label, url, icon }) => html`<li>${link(withIcon(icon, label), url)}</li>`,
  );
  return html`<div class="lz-banner">
    <a class="lz-brand" href=${href(banner.url ?? '/')}>${withIcon(banner.logo, banner.label)}</a>
    ${links?.length ? html`<ul>${links}</ul>` : nothing}
  </div>`;
}

export function pageHeader(options: ChromeOptions): Content {
  const { banner, navigation } = options;
  if (banner === undefined && navigation === undefined) return nothing;
  const menu = navigation && html`<div class="lz-menu">${navigationBar(navigation)}</div>`;
  return html`<header>${bannerOf(options)}${menu}</header>`;
}

export function pageFooter({ footer }: ChromeOptions): Content {
  if (footer === undefined) return nothing;
  checkKeys('footer', footer, ['signature', 'contact']);
  const contact = footer.contact
    ? html`<address>${say('contact')} ${mail(footer.contact)}</address>`
    : nothing;
  return html`<footer class="lz-footer"><div>${footer.signature}</div>${contact}</footer>`;
}
