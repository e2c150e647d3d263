/** A truth value as people, spreadsheets and databases write it; undefined for anything else. */
export function readBoolean(typed: string): boolean | undefined {
  const text = typed.trim();
  if (/^(1|t|true|y|yes|on|ja|wahr|oui|vrai|s[ií]|verdadero)$/i.test(text)) return true;
  return /^(0|f|false|n|no|off|nein|falsch|non|faux|falso)$/i.test(text) ? false : undefined;
}
