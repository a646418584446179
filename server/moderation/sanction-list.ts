import type { Person, Sanction } from "../../shared/protocol/admin/api.ts";
import type { Storage } from "../storage/storage.ts";

const SCOPES = ["profileId", "address", "memberId"] as const;

/** This process's copy of the stored sanctions, so that no join waits for the database. */
export class SanctionList {
  readonly #storage: Storage;
  #byKey = new Map<string, Sanction>();
  #version: number | null = null;
  #lastRead = Promise.resolve();

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  /** The person's sanction of this kind that is in force and ends last. */
  find(kind: Sanction["kind"], person: Partial<Person>): Sanction | undefined {
    const endOf = ({ endsAt }: Sanction): number => endsAt ?? Number.MAX_SAFE_INTEGER;
    return SCOPES.flatMap((scope) => this.#byKey.get(`${kind} ${scope} ${person[scope]}`) ?? [])
      .filter((sanction) => endOf(sanction) > Date.now())
      .sort((a, b) => endOf(b) - endOf(a))[0];
  }

  hasAny(profileId: string): boolean {
    return (["ban", "mute", "rename"] as const).some((kind) => this.find(kind, { profileId }));
  }

  /** Reads run in order, so an old answer never replaces a newer one. While the database is away, the copy stays. */
  refresh(): Promise<void> {
    this.#lastRead = this.#lastRead.then(async () => {
      const changed = await this.#storage.query("readSanctions", this.#version).catch(() => null);
      if (!changed) return;
      this.#version = changed.version;
      this.#byKey = new Map(changed.sanctions.map((each) => [`${each.kind} ${each.scope} ${each.subject}`, each]));
    });
    return this.#lastRead;
  }
}
