import type { MemberState } from "./lobby-state.ts";

/** The browser tabs that were kicked from a room, by the `visitor` id in their join options. */
export class BanList {
  readonly #visitorIds = new WeakMap<MemberState, string>();
  readonly #banned = new Set<string>();

  register(member: MemberState, visitorId: string | undefined): void {
    if (visitorId) this.#visitorIds.set(member, visitorId);
  }

  ban(member: MemberState): void {
    const visitorId = this.#visitorIds.get(member);
    if (visitorId) this.#banned.add(visitorId);
  }

  isBanned(visitorId: string | undefined): boolean {
    return visitorId !== undefined && this.#banned.has(visitorId);
  }
}
