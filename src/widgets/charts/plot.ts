import { html, nothing, type Content, type Html } from '../../render/template.js';
import type { Axis, Tick } from './axes.js';
import { percent } from './scale.js';

/** A label of so many characters can be centred on the very end. */
const OVERHANG = 5;

/**
 * Marks between two axes. Everything is placed in percentages and the picture has no view box, so that it
 * fills any width while its text keeps its size. Without a `description`, screen readers pass over it.
 */
export function plot(x: Axis, y: Axis, marks: Content, description?: string): Html {
  const gutter = Math.max(2, ...y.ticks.map(({ label }) => label.length)) + 1.5;

  function level({ at, label, isZero }: Tick): Html {
    const top = percent(100 - at);
    return html`<line class=${isZero ? 'lz-zero' : nothing} x2="100%" y1=${top} y2=${top}></line><text x="-8" y=${top} dy=".35em" text-anchor="end">${label}</text>`;
  }

  function place({ at, label }: Tick): Html {
    const overhang = (label.length - OVERHANG) * 1.3;
    const anchor = 100 - at < overhang ? 'end' : at < overhang - gutter ? 'start' : 'middle';
    return html`<svg x=${percent(at)} y="100%"><line y2="5"></line><text y="1.6em" text-anchor=${anchor}>${label}</text></svg>`;
  }

  return html`<div class="lz-plot" style="--lz-gutter:${gutter}ch"><svg width="100%" height="100%" role=${description ? 'img' : nothing} aria-label=${description ?? nothing} aria-hidden=${description ? nothing : 'true'}>${y.ticks.map(level)}${x.ticks.map(place)}${marks}</svg></div>`;
}
