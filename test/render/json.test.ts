import fc from 'fast-check';
import { html, render, unsafeHtml } from 'lozenge';
import { parseFragment } from 'parse5';
import { describe, expect, it } from 'vitest';
import { streamed } from '../support/dom.js';
import { awkwardText, check } from '../support/property.js';

function parsed(markup) {
  const { childNodes } = parseFragment(markup);
  expect(childNodes).toHaveLength(1);
  return JSON.parse(childNodes[0].childNodes[0].value);
}

describe('JSON in a script element', () => {
  it('parses to what was bound, whole or inside a string, and cannot close the element', () => {
    check(
      fc.property(awkwardText, (text) => {
        const name = `${text}</script><!--<script>`;
        const script = html`<script type="application/ld+json">{"a\\"": "x${name}", "b": ${JSON.stringify({ name })}}</script>`;
        expect(parsed(render(script))).toEqual({ 'a"': `x${name}`, b: { name } });
      }),
    );
  });

  it('takes lists, promises, labels and markup', async () => {
    async function* more() {
      yield '"<d>"';
    }
    const script = html`<script id="a" type=importmap>[${['"a"', ',', 1]}, ${Promise.resolve('"b"')}, "${{ en: '"c"' }}", ${more()}, ${unsafeHtml('"e"')}]</script>`;
    expect(parsed(await streamed(script))).toEqual(['a', 1, 'b', '"c"', '<d>', 'e']);
  });

  it.each(['Ann', '1, "admin": true', { id: '7' }])('refuses %j between tokens', (value) => {
    expect(() => render(html`<script type="application/json">{"a": ${value}}</script>`)).toThrow(
      'JSON.stringify',
    );
  });

  it('leaves what follows, and other kinds of script, as HTML', () => {
    expect(
      render(
        html`<script type="application/json">1</script>${'"'}<script type="text/template">${'<'}</script>`,
      ),
    ).toBe('<script type="application/json">1</script>&quot;<script type="text/template">&lt;</script>');
  });
});
