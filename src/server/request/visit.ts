/** The context of a script that has no schema for it. */
export type Variables = Readonly<Record<string, string | undefined>>;

/** What is known of a visitor before the body is read. */
export interface Visitor {
  /** By name, decoded. Of two with one name, the first counts. */
  readonly cookies: Variables;
  /** The client's IP address, if the host tells it. */
  readonly remoteAddress: string | undefined;
  /** Whom the web server signed in. Only CGI has this; no header can supply it. */
  readonly remoteUser: string | undefined;
  /** The meta-variables of RFC 3875, such as `SERVER_NAME`. Under CGI, the whole environment. */
  readonly metaVariables: Variables;
}

/**
 * What a script's handler gets.
 *
 * @example
 * const greet = ({ params }: Visit) => page({ title: `Hello, ${String(params.get('name'))}` });
 */
export interface Visit<Context = Variables> extends Visitor {
  /** Its body can still be read, unless it is multipart. Its `signal` aborts when the visitor leaves. */
  readonly request: Request;
  /** The same as `request.method`, and cheaper. */
  readonly method: string;
  /** The address that the visitor sees. */
  readonly url: URL;
  /** The body's values, then the query's. */
  readonly params: FormData;
  /** The values and files of a posted form. Empty for any other request. */
  readonly body: FormData;
  /** The `cx_` variables, and the trusted ones. */
  readonly context: Context;
  /** The BCP 47 tag that the page will be rendered with. */
  readonly locale: string;
  /** Where the whole site is mounted, ending in a slash: `new URL('exams', siteUrl)` works under any prefix. */
  readonly siteUrl: URL;
  /** This script's own address: `url` without path info or query. */
  readonly baseUrl: URL;
  /** The rest of the path, decoded, or `''`. It is a visitor's input, and may hold `..`. */
  readonly pathInfo: string;
  /**
   * `pathInfo` as it was sent, in which `%2F` differs from `/`. Split it, then decode the parts. Under CGI it comes
   * from `REQUEST_URI`; if the server does not set that, or has tidied the path, it is `PATH_INFO` encoded again.
   */
  readonly rawPathInfo: string;
}
