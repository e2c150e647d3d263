import { parse, parseFragment, serializeOuter, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { render } from '../render/render.js';
import type { Scope } from '../render/scope.js';
import type { Content } from '../render/template.js';

const INDENT = '  ';
const WIDTH = 100;
/** White space counts in these, so they stay as they are. */
const VERBATIM = /^(pre|textarea|script|style|template)$/;
const BLOCK =
  /^(address|article|aside|blockquote|body|caption|d[dlt]|details|div|fieldset|figure|footer|form|h[1-6r]|head|header|legend|li|link|main|meta|nav|[ou]l|optgroup|option|p|pre|script|section|select|style|summary|table|tbody|t[dhr]|tfoot|thead|title)$/;

function isBlock(node: Tree.ChildNode): boolean {
  return BLOCK.test(node.nodeName) || node.nodeName === '#documentType' || hasBlock(node);
}

function hasBlock(node: Tree.ChildNode): boolean {
  return 'childNodes' in node && node.childNodes.some(isBlock);
}

/** A node on one line, with each run of white space as one space. */
function flat(node: Tree.ChildNode): string {
  if ('value' in node) return serializeOuter(node).replace(/[ \t\r\n]+/g, ' ');
  if (!('childNodes' in node)) return serializeOuter(node);
  // The theme's rules would bury the page. They change with every release, as their version in a link does.
  if (node.tagName === 'style' && serializeOuter(node).includes('>@layer lozenge{'))
    return '<style>/* theme */</style>';
  if (node.tagName === 'link') return serializeOuter(node).replace(/(?<=\?lz-theme=[^".]*)\.[^"&]*/, '');
  if (VERBATIM.test(node.tagName))
    return serializeOuter(node).replace(/^<(pre|textarea)[^>]*>(?=\n)/, '$&\n');
  const [open, close] = tags(node);
  return open + node.childNodes.map(flat).join('') + close;
}

function tags(element: Tree.Element): [open: string, close: string] {
  const empty = serializeOuter({ ...element, childNodes: [] });
  const close = empty.endsWith(`</${element.tagName}>`) ? `</${element.tagName}>` : '';
  return [empty.slice(0, empty.length - close.length), close];
}

/** Each block on lines of its own. What lies between blocks shares a line, if it fits. */
function lines(nodes: readonly Tree.ChildNode[], indent: string): string[] {
  const result: string[] = [];
  let run: string[] = [];
  function endRun(): void {
    const pieces = run.join('').length + indent.length <= WIDTH ? [run.join('')] : run;
    for (const piece of pieces) if (/[^ ]/.test(piece)) result.push(indent + piece.replace(/^ +| +$/g, ''));
    run = [];
  }
  for (const node of nodes) {
    if (!isBlock(node)) {
      run.push(flat(node));
      continue;
    }
    endRun();
    const isLeaf = !('childNodes' in node) || node.childNodes.length === 0 || VERBATIM.test(node.tagName);
    if (isLeaf || (!hasBlock(node) && flat(node).length + indent.length <= WIDTH)) {
      result.push(indent + flat(node));
    } else {
      const [open, close] = tags(node);
      result.push(indent + open, lines(node.childNodes, indent + INDENT).join('\n'), indent + close);
    }
  }
  endRun();
  return result;
}

/**
 * Renders content as stable, indented HTML for a snapshot test, without the theme's style sheet. For a
 * response, pass `unsafeHtml(await response.text())`.
 *
 * @example
 * snapshot(plainList([{ label: 'Exams', url: '/exams' }]), { context: { subject: 7 } });
 * // → '<ul class="lz-list">\n  <li><a href="/exams?cx_subject=7">Exams</a></li>\n</ul>'
 */
export function snapshot(content: Content, scope?: Scope): string {
  const markup = render(content, scope);
  const tree = /^\s*<(!doctype|html)/i.test(markup) ? parse(markup) : parseFragment(markup);
  return lines(tree.childNodes, '').join('\n');
}
