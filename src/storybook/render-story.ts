import { page, render, renderStream, unsafeHtml, type Content, type Scope } from 'lozenge';

/** Content as a whole document: as it is if it is a page, and otherwise inside one. */
export async function renderStory(
  content: Content,
  scope: Scope,
): Promise<{ markup: string; isPage: boolean }> {
  const whole = { url: '/', ...scope };
  const markup = await new Response(renderStream(content, whole)).text();
  if (/^\s*<!doctype/i.test(markup)) return { markup, isPage: true };
  return {
    markup: render(page({ title: 'Example', heading: false }, unsafeHtml(markup)), whole),
    isPage: false,
  };
}
