import { action } from 'storybook/actions';

let count = 0;

/** Links and forms lead nowhere here, so the Actions panel shows what they would have sent. */
function reportNavigation(root: HTMLElement): void {
  root.addEventListener('click', (event) => {
    const url = (event.target as Element).closest('a')?.getAttribute('href');
    if (!url) return;
    event.preventDefault();
    if (url.startsWith('#')) root.querySelector<HTMLElement>(`[id="${url.slice(1)}"]`)?.focus();
    else action('link')(url);
  });
  root.addEventListener('submit', (event) => {
    event.preventDefault();
    action('form')([...new FormData(event.target as HTMLFormElement, event.submitter)]);
  });
}

/** A rendered document as an element, since a docs page shows several side by side. */
export function mount(markup: string, scheme: string, isPage: boolean): HTMLElement {
  const parsed = new DOMParser().parseFromString(markup, 'text/html');
  const root = document.createElement('div');
  for (const { name, value } of parsed.documentElement.attributes) root.setAttribute(name, value);
  root.classList.add('sb-unstyled', ...parsed.body.classList);
  root.id = `example-${++count}`;
  if (scheme !== 'system') root.dataset.theme ??= scheme;

  for (const style of parsed.querySelectorAll('style'))
    style.textContent = style.textContent.replaceAll(':root', `#${root.id}`);
  root.append(...parsed.head.querySelectorAll('style, link[rel=stylesheet]'));
  if (!isPage) root.style.padding = '1.5rem';
  root.append(...((isPage ? parsed.body : parsed.querySelector('main'))?.childNodes ?? []));
  // On a docs page, a failed form would otherwise scroll everything to itself.
  for (const element of root.querySelectorAll('[autofocus]')) element.removeAttribute('autofocus');
  reportNavigation(root);
  return root;
}
