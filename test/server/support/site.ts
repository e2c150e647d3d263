import { createHash } from 'node:crypto';
import { html, link, page } from 'lozenge';
import { download, notFound, redirect, respond, script } from 'lozenge/server';

export async function digest(file) {
  const hash = createHash('sha1');
  for await (const chunk of file.stream()) hash.update(chunk);
  return hash.digest('hex');
}

const listed = (data) =>
  Promise.all(
    [...data].map(async ([name, value]) => [
      name,
      typeof value === 'string' ? value : { name: value.name, size: value.size, digest: await digest(value) },
    ]),
  );

async function* lines(fails) {
  yield html`<p>first</p>`;
  await new Promise((resolve) => setTimeout(resolve));
  if (fails) throw new Error('the disk is on fire');
  yield html`<p>last</p>`;
}

const pages = {
  async '/echo'({
    method,
    url,
    params,
    body,
    cookies,
    context,
    remoteAddress,
    remoteUser,
    baseUrl,
    ...more
  }) {
    const { pathInfo, rawPathInfo, metaVariables } = more;
    const values = { params: await listed(params), body: await listed(body) };
    const place = { url, baseUrl, pathInfo, rawPathInfo, remoteAddress, remoteUser, metaVariables };
    return Response.json({ method, cookies, context, ...values, ...place });
  },
  '/page': () => page({ title: 'Zoë' }, link('Exams', 'exams')),
  '/people': ({ url }) => page({ title: 'People' }, link('Sort', `${url.pathname}?sort=name`)),
  '/json': async ({ request }) => Response.json({ got: await request.json() }),
  '/redirect': () => respond(redirect('page'), { cookies: { a: '1', b: 'Zoë' } }),
  '/download': ({ body }) => download(body.get('file')),
  '/stream': () => respond(lines(false), { stream: true }),
  '/broken-stream': () => respond(lines(true), { stream: true }),
  '/broken-file': () =>
    new Response(
      new ReadableStream({ pull: (controller) => controller.error(new Error('the disk is on fire')) }),
    ),
  '/long': () => page({ title: 'Long' }, 'All work. '.repeat(500)),
  '/chatty'() {
    console.log('a stray line');
    setInterval(() => undefined, 1000);
    return 'quiet';
  },
  '/fail'() {
    throw new Error('the disk is on fire');
  },
};

/** The one script that every host must run alike. */
export const makeSite = (options) =>
  script({ linkTheme: true, limits: { files: 2, textBytes: 1000 }, ...options }, (visit) => {
    const name = visit.pathInfo.replace(/^(\/[^/]*).*/, '$1');
    return Object.hasOwn(pages, name) ? pages[name](visit) : notFound();
  });
