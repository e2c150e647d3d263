import type { CompiledQuery } from 'kysely';

/** What another program does to the tables is noticed within this time. */
const LIFE = 10_000;

/** What has been learnt about a database's tables, so that each page need not ask again. */
export class Memory {
  private facts = new Map<string, unknown>();
  private until = 0;

  /** `version` gives something that changes with the data, or undefined if that cannot be told. */
  constructor(readonly version: () => string | undefined = () => undefined) {}

  /** Facts that are kept for as long as `version` stays the same. */
  readonly lasting = new Map<string, { readonly version: string; readonly fact: unknown }>();

  /** The same object for as long as its facts hold. */
  get current(): Map<string, unknown> {
    if (Date.now() > this.until) [this.facts, this.until] = [new Map<string, unknown>(), Date.now() + LIFE];
    return this.facts;
  }

  forget(): void {
    this.until = 0;
    // A transaction's own rows do not change the version.
    this.lasting.clear();
  }

  /** Only an answer is kept. A transaction that waited for another caller's question could hold the connection that it needs. */
  async recall<Fact>(key: string, learn: () => Promise<Fact>): Promise<Fact> {
    const facts = this.current;
    if (!facts.has(key)) facts.set(key, await learn());
    return facts.get(key) as Fact;
  }
}

/** A query does not give its database away, so `openDatabase` notes whose each compiled query is. */
export const memories = new WeakMap<CompiledQuery, Memory>();
