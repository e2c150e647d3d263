import { rowColorTokens } from '../../../themes/row-colors.js';
import type { Alignment } from '../../../themes/theme.js';
import { inLanguage, isLabel } from '../../locale/translated.js';
import { scoped, type Rendering } from '../../render/scope.js';
import { html, nothing, Site, type Content, type Html } from '../../render/template.js';
import { themeOf, wordingOf } from '../scope.js';
import type { CheckedTemplate } from './table-template.js';
import { uniqueLabel } from '../unique-ids.js';

/** By column. Undefined leaves a column to the table's own alignment. */
export type Alignments = readonly (Alignment | undefined)[];

const SITE_LIMIT = 200;
const rowSites = new Map<string, Site>();

export function alignClass(align: Alignment | undefined): string | typeof nothing {
  return align === undefined ? nothing : `lz-${align}`;
}

/** The template for a row of `width` cells. One template a row renders much faster than one a cell. */
export function rowSite(width: number, aligns: Alignments): Site {
  const key = `${width} ${aligns.join()}`;
  let site = rowSites.get(key);
  if (site === undefined) {
    const cells = Array.from({ length: width }, (_, column) => {
      const align = aligns[column];
      return `${column === 0 ? '<tr>' : '</td>'}<td${align ? ` class="lz-${align}"` : ''}>`;
    });
    if (rowSites.size >= SITE_LIMIT) rowSites.clear();
    rowSites.set(key, (site = new Site([...cells, width === 0 ? '' : '</td></tr>'])));
  }
  return site;
}

type Style = Pick<CheckedTemplate, 'color' | 'align' | 'cellPadding' | 'border' | 'caption'>;

function styleTokens({ color, align, cellPadding, border }: Style, rendering: Rendering): string {
  return (
    (color === undefined ? '' : rowColorTokens(color, themeOf(rendering))) +
    (typeof align === 'string' ? `--lz-cell-align:${align};` : '') +
    (cellPadding === undefined ? '' : `--lz-cell-padding:${cellPadding}px;`) +
    (border === undefined ? '' : `--lz-cell-border:${border}px;`)
  );
}

/**
 * A table around its `thead`, `tbody` and `tfoot`, in a region that scrolls by keyboard. The region is
 * named by the caption if that is text, or else by the first few `headings` that are.
 */
export function tableFrame(style: Style, headings: readonly unknown[], sections: Content): Html {
  const { caption } = style;
  const label = scoped((rendering) => {
    const texts = isLabel(caption) && caption !== '' ? [caption] : headings;
    const name = texts
      .filter((text) => text !== '')
      .filter(isLabel)
      .slice(0, 3)
      .map((text) => inLanguage(text, rendering.scope.locale ?? 'en'))
      .join(', ');
    return uniqueLabel(
      rendering,
      name ? wordingOf(rendering)('tableOf', { name }) : wordingOf(rendering)('table'),
    );
  });
  const tokens = scoped((rendering) => styleTokens(style, rendering) || nothing);
  const title = caption || caption === 0 ? html`<caption>${caption}</caption>` : nothing;
  return html`<section class="lz-scroll" tabindex="0" aria-label=${label}><table class="lz-table" style=${tokens}>${title}${sections}</table></section>`;
}
