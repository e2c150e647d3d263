import type { Content, Html } from '../../render/template.js';
import type { Answer } from '../../server/index.js';
import type { PageOptions } from '../../widgets/page/page.js';
import type { Access } from '../access.js';
import type { Model } from '../resources/model.js';
import type { AnyRow, PageVariant } from '../resources/resource-options.js';
import type { Frame } from './frame.js';

/** What each of a resource's standard pages is given. `can` and `where` have let the visitor this far. */
export interface PageRequest<Row = undefined> {
  readonly access: Access;
  readonly frame: Frame;
  readonly model: Model;
  /** With its hidden fields, and the titles of its references. */
  readonly row: Row;
  readonly variant: PageVariant<AnyRow>;
  /** Makes the page, with whatever options a wrapper has asked for. */
  readonly show: (options: PageOptions, ...content: Content[]) => Html;
}

export type StandardPage<Row = undefined> = (request: PageRequest<Row>) => Promise<Answer>;
