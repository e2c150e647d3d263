const ESCAPE = String.raw`\\(?:[pPu]\{[^}]*\}|u\w{4}|x\w\w|[^])`;
const TOKEN = new RegExp(String.raw`${ESCAPE}|\[(?:\\[^]|[^\]\\])*\]|[^]`, 'gu');
const MEMBER = new RegExp(`(${ESCAPE}|[^])(?:-(${ESCAPE}|[^]))?`, 'gu');

/** The `v` flag reserves these marks in a class, some of them only in pairs. */
function inClass(member: string, next: string | undefined): string {
  const isReserved = /^[()[{}/|-]$/.test(member) || (member === next && /^[!#-&*+,.:-@^`~]$/.test(member));
  return isReserved ? `\\${member}` : member;
}

function withReservedEscaped(token: string): string {
  const [, start, members] = /^(\[\^?)(.*)\]$/s.exec(token) ?? [];
  if (start === undefined || members === undefined) return token;
  const escape = (all: string, from: string, to: string | undefined, at: number): string => {
    const next = members[at + all.length];
    if (to === undefined) return inClass(from, next);
    // Beside a class such as \w, a hyphen is itself.
    const isRange = ![from, to].some((end) => /^\\[dsw]$/i.test(end));
    return `${inClass(from, undefined)}${isRange ? '-' : '\\-'}${inClass(to, next)}`;
  };
  return `${start}${members.replace(MEMBER, escape)}]`;
}

function matchesWholeText(tokens: readonly string[]): boolean {
  let depth = 0;
  for (const token of tokens) {
    depth += Number(token === '(') - Number(token === ')');
    if (token === '|' && depth === 0) return false;
  }
  return tokens[0] === '^' && tokens.at(-1) === '$';
}

function translate({ source, flags }: RegExp): string[] {
  // HTML has no flags. Without `u`, \p{L} and \u{41} are plain letters.
  if (/[iy]/.test(flags) || (!/[uv]/.test(flags) && /\\[pPu]\{/.test(source))) return [];
  const tokens = source.match(TOKEN) ?? [];
  const escaped = flags.includes('v') ? source : tokens.map(withReservedEscaped).join('');
  return [matchesWholeText(tokens) ? escaped : `.*(?:${escaped}).*`].filter(compiles);
}

function compiles(pattern: string): boolean {
  try {
    new RegExp(pattern, 'v');
    return true;
  } catch {
    return false;
  }
}

/**
 * A `pattern` attribute that asks for all of `patterns`, less those that HTML cannot express. A browser
 * matches it against the whole value, with the `v` flag.
 */
export function htmlPattern(patterns: readonly RegExp[] = []): string | undefined {
  const [first, ...others] = patterns.flatMap(translate);
  // Joining would renumber the groups that a later pattern refers back to.
  const ahead = others.filter((each) => !/\\[1-9k]|\(\?<\w/.test(each));
  const isJoinable = !/\\[1-9]/.test(first ?? '');
  return first && (isJoinable ? ahead.map((each) => `(?=${each})`).join('') + first : first);
}
