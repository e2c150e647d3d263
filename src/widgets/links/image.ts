import { runsScript } from '../../render/safe-url.js';
import { html, nothing, type Html } from '../../render/template.js';
import { checkKeys, checkPixels } from '../../schema/check-options.js';
import { link, urlText } from './link.js';

/**
 * What `image` takes.
 *
 * @example
 * const logo: ImageOptions = { src: '/logo.svg', alt: 'The lab', height: 32 };
 */
export interface ImageOptions {
  /** It never carries the context. */
  readonly src: string | URL;
  /** What the image shows, or where it leads. `''` marks it as decoration. */
  readonly alt: string;
  /** Makes the image a link. */
  readonly url?: string | URL | undefined;
  /** In pixels. Default: the image's own. */
  readonly width?: number | undefined;
  /** In pixels. Default: the image's own. */
  readonly height?: number | undefined;
}

/**
 * An image, which may be a link.
 *
 * @example
 * image({ src: '/scans/7.png', alt: 'Scan 7', url: '/scans/7', width: 120 });
 */
export function image(options: ImageOptions): Html {
  checkKeys('image', options, ['src', 'alt', 'url', 'width', 'height']);
  const { alt, url, width, height } = options;
  if (typeof alt !== 'string')
    throw new TypeError("image needs alt: say what it shows, or pass '' for decoration.");
  checkPixels("An image's width", width ?? 0);
  checkPixels("An image's height", height ?? 0);
  const src = urlText(options.src);
  const safe = runsScript(src, 'img') ? nothing : src;
  const img = html`<img class="lz-image" src=${safe} alt=${alt} width=${width ?? nothing} height=${height ?? nothing}>`;
  return url === undefined ? img : link(img, url);
}
