import type { PartInfo } from 'lit-html/directive.js';
import type { Encoded } from './output.js';

/** What fills the gap after a piece of static markup. */
export const enum Gap {
  Child,
  /** The first child of `pre` or `textarea`, where a browser swallows one line break. */
  FirstLine,
  /** In a `script` element that holds JSON: between its tokens, or inside one of its strings. */
  Json,
  JsonString,
  Attribute,
  UrlAttribute,
  BooleanAttribute,
}

export interface Step {
  readonly before: Encoded;
  readonly gap: Gap;
  readonly part: PartInfo;
  /** Which of the template's values comes first in the gap. */
  readonly index: number;
  /** For an attribute: ` name="`, or just ` name` if it is boolean. */
  readonly opening: Encoded;
}

/** A template as lit understood it, ready to be replayed with any values. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly end: Encoded;
}
