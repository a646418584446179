import { distinctName } from "../../shared/core/player-names.ts";
import type { Live, LiveRoom, Person } from "../../shared/protocol/admin/api.ts";
import { MAX_LIVE_ROOMS } from "../../shared/protocol/admin/limits.ts";
import { banCode } from "../../shared/protocol/lobby/failures.ts";
import { shipById } from "../../shared/sim/world/world.ts";
import type { Moderation } from "../moderation/moderation.ts";
import { personOf } from "../moderation/person.ts";
import type { GameRoom } from "../rooms/game-room.ts";
import type { MemberState } from "../rooms/lobby-state.ts";

export function fullestRooms(rooms: LiveRoom[]): LiveRoom[] {
  return rooms
    .sort((a, b) => b.members.length - a.members.length || a.listing.code.localeCompare(b.listing.code))
    .slice(0, MAX_LIVE_ROOMS);
}

/** What an operator can see and do in this process's rooms. Other processes call these, so they take plain data. */
export class LocalRooms {
  readonly #rooms: ReadonlyMap<string, GameRoom>;
  readonly #moderation: Moderation;
  readonly #process: string;

  constructor(rooms: ReadonlyMap<string, GameRoom>, moderation: Moderation, process: string) {
    this.#rooms = rooms;
    this.#moderation = moderation;
    this.#process = process;
  }

  /** `find` is part of a room's code, or of a member's name, address or profile id. */
  list(find: string): Pick<Live, "rooms" | "roomCount" | "playerCount"> {
    const all = [...this.#rooms.values()];
    const contains = (text: string): boolean => text.toLowerCase().includes(find.toLowerCase());
    const isWanted = ({ name, address, profileId }: MemberState): boolean =>
      contains(name) || address.startsWith(find) || profileId.startsWith(find);
    const found = all.filter(({ roomId, state }) => contains(roomId) || state.members.some(isWanted));
    return {
      rooms: fullestRooms(found.map((room) => this.#describe(room))),
      roomCount: all.length,
      playerCount: all.reduce((sum, room) => sum + room.clients.length, 0),
    };
  }

  findMember(code: string, memberId: string): Person | null {
    const member = this.#member(code, memberId);
    return member ? personOf(member) : null;
  }

  kick(code: string, memberId: string): void {
    const member = this.#member(code, memberId);
    if (member) this.#rooms.get(code)?.changeLobby((lobby) => lobby.kick(member, "removed", "removed"));
  }

  announce(text: string): void {
    for (const room of this.#rooms.values()) room.changeLobby(({ chat }) => chat.addOperatorLine(text));
  }

  grantWatchPass(code: string, profileId: string): void {
    this.#moderation.watchPasses.grant(code, profileId);
  }

  /** Applies bans and renames to those who were already in a room, or on their way in. */
  enforceSanctions(): void {
    const { sanctions } = this.#moderation;
    for (const room of this.#rooms.values()) {
      for (const member of [...room.state.members]) {
        const person = personOf(member);
        const ban = sanctions.find("ban", person);
        const forcedName = sanctions.find("rename", person)?.name;
        if (ban) room.changeLobby((lobby) => lobby.kick(member, banCode(ban), "removed"));
        else if (forcedName && forcedName !== member.name) rename(room, member, forcedName);
      }
    }
  }

  #member(code: string, memberId: string): MemberState | undefined {
    return this.#rooms.get(code)?.state.members.find(({ id }) => id === memberId);
  }

  #describe({ metadata, state }: GameRoom): LiveRoom {
    const members = state.members.map((member) => ({
      ...personOf(member),
      ...{ spectator: member.spectator, connected: member.connected },
      muted: this.#moderation.sanctions.find("mute", personOf(member)) !== undefined,
    }));
    return { listing: metadata.listing, process: this.#process, members };
  }
}

function rename(room: GameRoom, member: MemberState, wanted: string): void {
  const world = room.match?.world;
  const ship = world && shipById(world, member.ship);
  const others = [...room.state.members, ...(world?.ships ?? [])].filter((other) => other !== member && other !== ship);
  const name = distinctName(
    wanted,
    others.map((other) => other.name),
  );
  if (name === member.name) return;
  room.changeLobby(({ chat }) => {
    chat.rename(member, name);
    member.name = name;
    chat.announce(member, "renamed");
  });
}
