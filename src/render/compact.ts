// Rows and links as fewer objects than `html` would make. In a long table, the garbage collector's copying of
// those objects takes longer than rendering does.
import { Scoped, type Rendering } from './scope.js';
import { forLit, markAsTemplate, type Html, type Site } from './template.js';

/** One template for each array of values. */
export class Repeated {
  constructor(
    readonly site: Site,
    readonly rows: readonly (readonly unknown[])[],
  ) {}

  *[Symbol.iterator](): Generator<Html> {
    for (const row of this.rows) yield this.site.fill(row);
  }
}

export interface AnchorKind {
  /** Its two values are an address and a label. */
  readonly site: Site;
  readonly resolve: (rendering: Rendering, url: string) => unknown;
  /** A shortcut: what `resolve` would append, if it would do no more than that. */
  readonly suffix: (rendering: Rendering, url: string) => string | undefined;
}

/** A link's template and its values, in one object. */
export class Anchor {
  constructor(
    readonly kind: AnchorKind,
    readonly url: string,
    readonly label: unknown,
  ) {}

  get strings(): TemplateStringsArray {
    return this.kind.site.strings;
  }

  get values(): unknown[] {
    return [new Scoped(this.kind.resolve, this.url), forLit(this.label)];
  }
}

markAsTemplate(Anchor);
