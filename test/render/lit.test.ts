import { render as litRender } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html as serverHtml } from '@lit-labs/ssr/lib/server-template.js';
import fc from 'fast-check';
import { html as litHtml, LitElement, svg } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { until } from 'lit/directives/until.js';
import { diamondList, form, html, link, nothing, page, render, table, unsafeHtml } from 'lozenge';
import { parse, serialize } from 'parse5';
import { describe, expect, it } from 'vitest';
import { streamed } from '../support/dom.js';
import { awkwardText, check } from '../support/property.js';

const byLit = (content) => collectResultSync(litRender(content));
const context = { u: 1 };

class Card extends LitElement {
  static properties = { name: {}, items: { attribute: false } };
  render() {
    return litHtml`<h2>${this.name}</h2>${this.items?.join('+')}<slot></slot>`;
  }
}
customElements.define('lab-card', Card);

describe("lit's own things inside ours", () => {
  it('runs directives', () => {
    const template = html`<p class=${classMap({ a: true, b: false })} style=${styleMap({ color: 'red' })} id=${ifDefined(undefined)}>${repeat([1, 2], (n) => html`<i>${n}</i>`)}${unsafeHTML('<b>x</b>')}${until(new Promise(() => {}), 'wait')}</p>`;
    expect(render(template)).toBe('<p class=" a " style="color:red;"><i>1</i><i>2</i><b>x</b>wait</p>');
  });

  it('renders ordinary templates with no comments, and our widgets inside them with the context', () => {
    const inner = litHtml`<p title=${'t'} @click=${() => {}}>${link('a', '/a')}${svg`<g></g>`}</p>${'end'}`;
    expect(render(html`<div>${inner}</div>`, { context })).toMatch(
      /^<div><p title="t" ?><a href="\/a\?cx_u=1">a<\/a><g><\/g><\/p>end<\/div>$/,
    );
  });

  it('renders a LitElement with its attributes, properties and children', () => {
    const card = (name) => litHtml`<lab-card name=${name} .items=${[1, 2]}>${link('a', '/a')}</lab-card>`;
    for (const name of ['One', 'Two']) {
      const markup = render(card(name), { context });
      expect(markup).toContain(`shadowrootmode="open"><h2>${name}</h2>1+2<slot></slot></template>`);
      expect(markup).toContain('<a href="/a?cx_u=1">a</a></lab-card>');
      expect(markup).not.toMatch(/<!--|<\?>/);
    }
  });

  it('awaits a promise inside an ordinary template or an element', async () => {
    const template = litHtml`<p>${Promise.resolve('a')}</p>${html`<lab-card>${Promise.resolve('b')}</lab-card>`}`;
    expect(await streamed(template)).toMatch(/^<p>a<\/p><lab-card>.*<\/template>b<\/lab-card>$/);
  });

  it('writes a property as the attribute that it stands for, or as none', () => {
    const input = (on, text) => render(litHtml`<input .checked=${on} .readOnly=${on} .value=${text}>`);
    expect(input(false, undefined)).toMatch(/^<input *>$/);
    expect(input(true, 'a')).toBe('<input checked="true" readonly="true" value="a">');
    expect(render(litHtml`<a .href=${'javascript:x'} .draggable=${false}></a>`)).toMatch(
      /^<a +draggable="false">/,
    );
  });

  it.each([
    litHtml`<textarea .value=${'a'}></textarea>`,
    litHtml`<select .value=${'a'}></select>`,
    litHtml`<p .textContent=${'a'}></p>`,
  ])('refuses a property that would be lost (%#)', (template) => {
    expect(() => render(template)).toThrow("can't bind to properties");
  });

  it('keeps a script URL out of an ordinary template', () => {
    expect(
      render(litHtml`<a href="${'java'}${'script:x'}">a</a><a .href=${'javascript:x'}>b</a>`),
    ).not.toContain('script');
  });
});

describe("our widgets under lit's own render()", () => {
  it('gives the same page as ours does with the default scope', () => {
    const content = page(
      { title: 'A & B' },
      diamondList([{ label: 'a', url: '/a' }]),
      table({ header: ['a', 'b'], rows: [[link('x', '/x')], [1, 2]], color: 'tan-grey' }),
      form({ action: '/f?a=1', method: 'get' }, unsafeHtml('<b>x</b>')),
    );
    expect(serialize(parse(byLit(content)))).toBe(serialize(parse(render(content))));
  });

  it('leaves a script URL out', () => {
    expect(byLit(link('x', 'javascript:alert(1)'))).toMatch(/^<a ?>x<\/a>$/);
  });
});

describe('the replayed plan', () => {
  const GAP = '\u{F0000}';
  const attributes = fc.subarray([
    `title=${GAP}`,
    `class="a ${GAP} &amp; ${GAP}"`,
    `data-x='"${GAP}'`,
    `?hidden=${GAP}`,
    `lang="en"`,
    `href="/p?q=${GAP}"`,
    `viewBox=${GAP}`,
  ]);
  const { source } = fc.letrec((tie) => ({
    source: fc.array(tie('node'), { maxLength: 4 }).map((nodes) => nodes.join('')),
    node: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(GAP, GAP, 'é &lt; text', '<!-- note -->', '<br>', `<textarea>x${GAP}</textarea>`),
      attributes.map((list) => `<input ${list.join(' ')}>`),
      fc
        .tuple(fc.constantFrom('div', 'span', 'b'), attributes, tie('source'))
        .map(([tag, list, inner]) => `<${tag} ${list.join('\n')}>${inner}</${tag}>`),
    ),
  }));
  const leaf = fc.oneof(
    awkwardText,
    fc.double(),
    fc.constantFrom(null, undefined, nothing, true, false, 0, ''),
  );
  const { template } = fc.letrec((tie) => ({
    template: source.chain((text) => {
      const parts = `<div>${text}</div>`.split(GAP);
      const values = parts.slice(1).map((_, index) => {
        const takesMarkup = !/<[^>]*$|<textarea>x$/.test(parts.slice(0, index + 1).join(''));
        return takesMarkup ? tie('child') : leaf;
      });
      return fc.record({ parts: fc.constant(parts), values: fc.tuple(...values) });
    }),
    child: fc.oneof({ maxDepth: 2 }, leaf, fc.array(leaf, { maxLength: 3 }), tie('template')),
  }));

  function build(tag, node) {
    if (!node?.parts) return node;
    return tag(
      Object.assign([...node.parts], { raw: node.parts }),
      ...node.values.map((value) => build(tag, value)),
    );
  }
  // A lone surrogate cannot reach a browser: encoding it gives U+FFFD. Two values never join into a pair.
  const wellFormed = (node) => {
    if (typeof node === 'string') return node.toWellFormed();
    if (Array.isArray(node)) return node.map(wellFormed);
    return node?.parts ? { ...node, values: node.values.map(wellFormed) } : node;
  };

  it('gives the document that lit gives, for generated templates and values', () => {
    check(
      fc.property(template, (node) => {
        const expected = byLit(build(serverHtml, wellFormed(node)));
        expect(serialize(parse(render(build(html, node))))).toBe(serialize(parse(expected)));
      }),
      600,
    );
  });
});
