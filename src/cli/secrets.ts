const IS_URL = /^[a-z][a-z\d+.-]*:\/\//i;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The passwords in a database's URL, as written and decoded. It does not parse the URL, which may be broken. */
export function passwordsIn(database: string): string[] {
  const [, given] = /:\/\/[^:]*:(.*)@/s.exec(database) ?? [];
  const named = Array.from(
    database.matchAll(/[?&\s][\w-]*(?:password|pwd)[\w-]*=([^&\s]*)/gi),
    ([, value]) => value,
  );
  return [given, ...named].flatMap((text) => (text ? [text, decoded(text)] : []));
}

/** Text that is safe to print, whatever a driver or a mistyped option has put in it. */
export function withoutPasswords(text: string, args: readonly string[]): string {
  const passwords = args.flatMap(passwordsIn).sort((a, b) => b.length - a.length);
  return passwords.reduce((safe, password) => safe.replaceAll(password, '***'), text);
}

/** What to call a database in a page: a file's name, or the last part of a URL's path. */
export function nameOf(database: string): string {
  if (!IS_URL.test(database)) return database.replace(/^.*[/\\]/, '');
  return decoded(
    /\/([^/?#]+)([?#]|$)/.exec(database.replace(IS_URL, '').replace(/^.*@/s, ''))?.[1] ?? 'Database',
  );
}
