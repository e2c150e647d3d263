import { definePage, html, link } from 'lozenge';

const LOGO =
  'data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22 viewBox=%220 0 16 20%22%3E' +
  '%3Cpath d=%22M8 0l8 10-8 10-8-10z%22 fill=%22%23d0212d%22/%3E%3C/svg%3E';

export const menu = [
  { label: 'States', url: '/' },
  { label: 'Reports', url: '/reports' },
  { label: 'Notes', url: '/notes' },
  { label: 'Search by date', url: '/search' },
  { label: 'Species', url: '/species' },
];

export const source = { label: 'FAA Wildlife Strike Database', url: 'https://wildlife.faa.gov/' };

export const sitePage = definePage({
  banner: { label: 'Wildlife strikes', logo: LOGO },
  icon: LOGO,
  navigation: menu,
  footer: {
    signature: html`Reports from the ${link(source.label, source.url)}, in the public domain, by way of vega-datasets.`,
  },
});
