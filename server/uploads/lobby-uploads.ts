import { z } from "zod";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { MatchSettings } from "../../shared/match/match-settings.ts";
import type { Lobby } from "../../shared/protocol/lobby/lobby.ts";
import {
  type LobbyUpload,
  MB,
  UPLOAD_LIMITS,
  type UploadAnswer,
  type UploadRequest,
} from "../../shared/protocol/uploads/messages.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { prepareMap } from "../maps/prepare-map.ts";
import type { UploadReader } from "./upload-reader.ts";

const REQUEST: z.ZodType<UploadRequest> = z.discriminatedUnion("type", [
  z.object({ type: z.literal("begin"), size: z.int().min(1) }),
  z.object({ type: z.literal("piece"), bytes: z.instanceof(Uint8Array) }),
  z.object({ type: z.literal("finish") }),
]);

interface Uploader {
  id: string;
  address: string;
}

interface UploadRoom {
  state: Pick<Lobby, "access" | "phase" | "host" | "settings">;
  /** As if the host had asked for these settings. If that is accepted, it tells the members of the new map. */
  choose(settings: Partial<MatchSettings>): Refusal;
}

/** Receives the uploads of one lobby's host, and keeps the last map that was accepted. */
export class LobbyUploads {
  readonly #reader: UploadReader | null;
  readonly #room: UploadRoom;
  #map: ArenaMap | null = null;
  #incoming: { from: string; bytes: Uint8Array; received: number } | null = null;

  /** With no reader, every upload is refused. */
  constructor(reader: UploadReader | null, room: UploadRoom) {
    this.#reader = reader;
    this.#room = room;
  }

  get current(): LobbyUpload | null {
    return this.#reader && { map: this.#map };
  }

  /** The maps that this lobby can choose from. */
  addTo(maps: readonly ArenaMap[]): readonly ArenaMap[] {
    return this.#map && this.#room.state.access === "private" ? [...maps, this.#map] : maps;
  }

  async handle(member: Uploader, message: unknown): Promise<UploadAnswer> {
    if (!this.#reader) return "no-uploads";
    const request = REQUEST.safeParse(message).data;
    if (!request) return "not-understood";
    const refusal = this.#refusalFor(member);
    if (refusal) return refusal;
    switch (request.type) {
      case "begin":
        return this.#begin(this.#reader, member, request.size);
      case "piece":
        return this.#append(member, request.bytes);
      case "finish":
        return this.#finish(this.#reader, member);
    }
  }

  #refusalFor(member: Uploader): Refusal {
    const { host, access, phase } = this.#room.state;
    if (host !== member.id) return "upload-host-only";
    if (access !== "private") return "upload-private-only";
    return phase === "playing" ? "after-the-match" : null;
  }

  #begin(reader: UploadReader, { id, address }: Uploader, size: number): Refusal {
    if (size > UPLOAD_LIMITS.packedBytes) return `upload-too-large:${UPLOAD_LIMITS.packedBytes / MB}`;
    const refusal = reader.admit(address);
    this.#incoming = refusal ? null : { from: id, bytes: new Uint8Array(size), received: 0 };
    return refusal;
  }

  #append(member: Uploader, piece: Uint8Array): Refusal {
    const incoming = this.#incoming;
    if (incoming?.from !== member.id || incoming.received + piece.length > incoming.bytes.length)
      return "upload-interrupted";
    incoming.bytes.set(piece, incoming.received);
    incoming.received += piece.length;
    return null;
  }

  async #finish(reader: UploadReader, member: Uploader): Promise<UploadAnswer> {
    const incoming = this.#incoming;
    this.#incoming = null;
    if (incoming?.from !== member.id || incoming.received < incoming.bytes.length) return "upload-interrupted";
    const result = await reader.read(incoming.bytes, member.address);
    if (typeof result === "string") return result;
    if (!result.accepted) return result.report;
    const { map, precomputed } = result.accepted;
    prepareMap(map, precomputed);
    // The lobby may have changed while the map was being read.
    return this.#refusalFor(member) ?? this.#choose(map) ?? result.report;
  }

  #choose(map: ArenaMap): Refusal {
    const previous = this.#map;
    const { mode } = this.#room.state.settings;
    this.#map = map;
    const refusal = this.#room.choose({ map: map.id, mode: map.modes.includes(mode) ? mode : map.modes[0] });
    if (refusal) this.#map = previous;
    return refusal;
  }
}
