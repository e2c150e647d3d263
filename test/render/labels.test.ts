import { render as litRender } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html as litHtml } from 'lit';
import { form, html, link, page, render, renderStream, withScope } from 'lozenge';
import { describe, expect, it } from 'vitest';
import { attributes, dom, texts } from '../support/dom.js';

const name = { en: 'Name', de: '<Größe>' };
const german = { locale: 'de-AT' };
const TEXT = '&lt;Größe&gt;';

describe('text by language', () => {
  it.each([
    [name, '#'],
    [[name, new Set([name]), withScope(() => name)], '###'],
    [html`<p title=${name} id="a ${name}">${name}</p>`, '<p title="#" id="a #">#</p>'],
    [html`<textarea>${name}</textarea><title>${name}</title>`, '<textarea>#</textarea><title>#</title>'],
    [litHtml`<p title=${name}>${name}</p>`, '<p title="#">#</p>'],
    [link(name, '/'), '<a href="/">#</a>'],
  ])('stands wherever text does (%#)', (content, expected) => {
    expect(render(content, german)).toBe(expected.replaceAll('#', TEXT));
  });

  it('is the value of an attribute that is named at run time', () => {
    expect(render(form({ attributes: { 'aria-label': name } }), german)).toContain(`aria-label="${TEXT}"`);
  });

  it('arrives late in a stream', async () => {
    async function* later() {
      yield name;
    }
    expect(await new Response(renderStream([Promise.resolve(name), later()], german)).text()).toBe(
      TEXT + TEXT,
    );
  });

  it("fills a page's head", () => {
    const head = {
      description: name,
      keywords: [name, 'b'],
      dublinCore: { title: name },
      meta: { 'og:title': name },
    };
    const shown = dom(render(page({ title: name, ...head, feeds: [{ label: name, url: '/feed' }] }), german));
    expect(texts(shown, 'title, h1')).toEqual([name.de, name.de]);
    expect(attributes(shown, 'meta[content]', 'content').slice(1)).toEqual([
      name.de,
      `${name.de}, b`,
      name.de,
      name.de,
    ]);
    expect(attributes(shown, '[rel=alternate]', 'title')).toEqual([name.de]);
  });

  it("is in English under lit's own renderer", () => {
    const markup = collectResultSync(litRender(html`<p title=${name}>${[name]}${link(name, '/')}</p>`));
    expect(markup).toBe('<p title="Name">Name<a href="/">Name</a></p>');
  });
});
