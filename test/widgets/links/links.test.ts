import {
  diamond,
  diamondList,
  html,
  image,
  link,
  mail,
  nav,
  plainList,
  render,
  space,
  textify,
  withScope,
} from 'lozenge';
import { describe, expect, it } from 'vitest';
import { attributes, rendered, texts } from '../../support/dom.js';

const scope = { context: { u: 1 } };
const items = [
  { label: 'A <b>', url: '/a' },
  { label: html`<b>B</b>`, url: '/b' },
];

describe('links and lists', () => {
  it('hides the diamond from screen readers', () => {
    const document = rendered(diamond('Exams', '/exams'), scope);
    expect([texts(document, '[aria-hidden=true]'), texts(document, 'a')]).toEqual([['◆'], ['Exams']]);
  });

  it('puts nav in brackets, before a gap', () => {
    expect(textify(render(nav('Back', '/')))).toBe('[Back]');
    expect(render(nav('Back', '/', 40))).toContain(render(space(40)));
  });

  it.each([
    [diamondList, 2],
    [plainList, 0],
  ])('lists links with the context', (list, diamonds) => {
    const document = rendered(list(items), scope);
    expect(attributes(document, 'ul > li > a', 'href')).toEqual(['/a?cx_u=1', '/b?cx_u=1']);
    expect(texts(document, 'a')).toEqual(['A <b>', 'B']);
    expect(texts(document, '.lz-diamond')).toHaveLength(diamonds);
  });

  it('says so when a URL is missing', () => {
    expect(() => link('Exams')).toThrow(/URL cannot be undefined/);
    expect(() => plainList(['Exams', '/exams'])).toThrow(/\{ label, url \}/);
  });

  it('gives a component the scope', () => {
    expect(render(html`<p title=${withScope(({ context }) => context.u)}></p>`, scope)).toBe(
      '<p title="1"></p>',
    );
  });
});

describe('image', () => {
  it('carries the context in its link, never in its source', () => {
    expect(render(image({ src: '/a.png', alt: 'A', url: '/a', width: 20, height: 10 }), scope)).toBe(
      '<a href="/a?cx_u=1"><img class="lz-image" src="/a.png" alt="A" width="20" height="10"></a>',
    );
  });

  it('needs alt text and sizes in pixels', () => {
    expect(() => image({ src: '/a.png' })).toThrow(/needs alt/);
    expect(() => image({ src: '/a.png', alt: '', width: '2em' })).toThrow(/number of pixels/);
  });
});

describe('space', () => {
  it('is 15px wide by default, and takes nothing but numbers', () => {
    expect(render(space())).toContain('width:15px');
    expect(() => space('1px;color:red')).toThrow(/number of pixels/);
  });
});

describe('mail', () => {
  it.each([
    ['rex@lab.example', 'mailto:rex@lab.example'],
    ['a+b@lab.example', 'mailto:a%2Bb@lab.example'],
    ['a@lab.example?bcc=x,y', 'mailto:a@lab.example%3Fbcc%3Dx%2Cy'],
  ])('writes %s as one address', (address, expected) => {
    const document = rendered(mail(address), scope);
    expect([attributes(document, 'a', 'href'), texts(document, 'a')]).toEqual([[expected], [address]]);
  });
});

describe('textify', () => {
  it.each([
    ['<b>Fish</b> &amp; chips&nbsp;&#233;', 'Fish & chips\u00a0é'],
    ['a < b and b > c', 'a < b and b > c'],
    ['<a title="x > y">t</a><!-- <b>no</b> -->', 't'],
    ['<script>a()</script><style>p{}</style>x<br>y', 'x\ny'],
    ['<td>a</td><td>b</td>', 'ab'],
    [`${'<i>'.repeat(12_000)}deep`, 'deep'],
  ])('reads markup as a browser does (%#)', (markup, text) => {
    expect(textify(markup)).toBe(text);
  });
});
