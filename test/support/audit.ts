import axe from 'axe-core';
import { HtmlValidate } from 'html-validate';
import { themes } from 'lozenge';

const validator = new HtmlValidate({
  extends: ['html-validate:recommended'],
  // In HTML a group of checkboxes shares one name. By default this rule wants PHP's `name[]` instead.
  rules: { 'form-dup-name': ['error', { shared: ['radio', 'checkbox', 'button', 'reset', 'submit'] }] },
});

/** Hidden inputs may share a name too, as a filter's values do, but the rule has no option for them. */
function repeatsHidden({ ruleId, offset }, markup) {
  const tag = markup.slice(markup.lastIndexOf('<', offset), markup.indexOf('>', offset));
  return ruleId === 'form-dup-name' && tag.includes('type="hidden"');
}

export async function htmlErrors(markup) {
  const { results } = await validator.validateString(markup);
  return results.flatMap(({ messages }) =>
    messages
      .filter((each) => !repeatsHidden(each, markup))
      .map(({ ruleId, message, selector }) => `${ruleId}: ${message} (${selector})`),
  );
}

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
export const CONTRAST_ONLY = ['color-contrast'];

/** What axe finds in the page that a Playwright tab shows. */
export async function axeViolations(tab, runOnly = WCAG_22_AA) {
  if (await tab.evaluate(() => !window.axe)) await tab.evaluate(axe.source);
  const { violations } = await tab.evaluate(
    (runOnly) => window.axe.run({ runOnly, resultTypes: ['violations'] }),
    runOnly,
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

export const scrollsSideways = (tab) =>
  tab.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);

/** Every theme in each scheme that it has. */
export const looks = Object.entries(themes).flatMap(([theme, { dark }]) =>
  (dark ? ['light', 'dark'] : ['light']).map((scheme) => [theme, scheme]),
);

/** A page with its linked style sheet inside it, for a tab that has no server. */
export async function withItsStyles(markup, load) {
  const [link, href] = /<link rel="stylesheet" href="([^"]*)"[^>]*>/.exec(markup) ?? [];
  return link === undefined
    ? markup
    : markup.replace(link, `<style>${await (await load(href)).text()}</style>`);
}
