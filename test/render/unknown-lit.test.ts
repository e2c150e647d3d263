import { html as litHtml } from 'lit';
import { expect, it, vi } from 'vitest';

async function renderWith(change) {
  vi.resetModules();
  vi.doMock('@lit-labs/ssr', async (original) => {
    const lit = await original();
    return { ...lit, render: (...args) => change(lit.render(...args)) };
  });
  const { render } = await import('../../src/render/render.js');
  const { html } = await import('../../src/render/template.js');
  return render(html`<p>${litHtml`${'a'}`}</p>`);
}

it('renders with the lit that is installed', async () => {
  expect(await renderWith((chunks) => chunks)).toBe('<p>a</p>');
});

it.each([
  ['asks for every value before it writes', (chunks) => [...chunks]],
  [
    'writes comments of another form',
    function* (chunks) {
      for (const chunk of chunks) yield chunk.replace('lit-part', 'lit:part');
    },
  ],
  ['gives something other than text', (chunks) => [() => chunks]],
])('refuses a lit that %s', async (_, change) => {
  await expect(renderWith(change)).rejects.toThrow('cannot render with this version of @lit-labs/ssr');
});
