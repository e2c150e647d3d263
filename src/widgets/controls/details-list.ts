import { html, type Content, type Html } from '../../render/template.js';
import { say } from '../scope.js';

export const notGiven = html`<span class="lz-optional">${say('answerNone')}</span>`;

/** Text that keeps its line breaks. */
export function lines(content: Content): Html {
  return html`<span class="lz-lines">${content}</span>`;
}

export function detailsList(rows: readonly (readonly [label: Content, value: Content])[]): Html {
  return html`<dl class="lz-details">${rows.map(([label, value]) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>`;
}

/** What is stored now, beside a control that holds something else. */
export function storedNote(value: Content): Html {
  return html`<div class="lz-stored">${say('storedNow')} ${value}</div>`;
}
