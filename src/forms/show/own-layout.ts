import { html, type Content, type Html } from '../../render/template.js';
import { isPromise } from '../../render/values.js';
import { deferred } from '../../widgets/scope.js';
import type { Place } from '../draft/draft.js';
import { isField, nodesInRow, type FormNode } from '../fields/form-tree.js';
import { showNode } from './show-nodes.js';
import type { Showing } from './showing.js';

export type Layout = (fields: Readonly<Record<string, Html>>) => Content;

/** The fields in the user's layout, and then those that it left out. */
export function laidOut(layout: Layout, top: Place, showing: Showing): Content {
  const placed = new Set<string>();
  const isLeft = (node: FormNode): boolean =>
    !placed.has(node.name) && (node.kind !== 'group' || node.children.some(isLeft));
  const showRest = (nodes: readonly FormNode[]): Content[] => nodes.filter(isLeft).map(show);
  const show = (node: FormNode): Content => showNode(node, top, showing, showRest);

  const nodes = nodesInRow(top.row.children).filter((node) => !(isField(node) && node.tagOf));
  const fields = {};
  for (const name of new Set(nodes.map((node) => node.name))) {
    const get = (): Html => {
      placed.add(name);
      return html`${nodes.filter((node) => node.name === name).map(show)}`;
    };
    Object.defineProperty(fields, name, { get, enumerable: true });
  }
  const own = layout(fields);
  const rest = deferred(() => showRest(top.row.children));
  const isPending = typeof own === 'object' && own !== null && isPromise(own);
  return isPending ? own.then((content) => [content, rest]) : [own, rest];
}
