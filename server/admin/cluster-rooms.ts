import type { Presence } from "colyseus";
import type { Live } from "../../shared/protocol/admin/api.ts";
import { matchMaker, requestFromIPC, subscribeIPC } from "../core/colyseus.ts";
import type { RoomDirectory } from "../matchmaking/room-directory.ts";
import { AdminError } from "./admin-error.ts";
import { fullestRooms, type LocalRooms } from "./local-rooms.ts";

const ANSWER_TIMEOUT_MS = 1500;

type Method = keyof LocalRooms;

const channelOf = (processId: string): string => `emberdeep:admin:${processId}`;

/** Calls `LocalRooms` in whichever process runs a room. This process's own calls don't need Redis. */
export class ClusterRooms {
  readonly #local: LocalRooms;
  readonly #directory: RoomDirectory;
  readonly #presence: Presence;

  constructor(local: LocalRooms, directory: RoomDirectory, presence: Presence) {
    this.#local = local;
    this.#directory = directory;
    this.#presence = presence;
  }

  answerOtherProcesses(): Promise<void> {
    return subscribeIPC(this.#presence, channelOf(matchMaker.processId), (method, args) =>
      this.#run(method as Method, args),
    );
  }

  async list(find: string): Promise<Omit<Live, "history">> {
    const { answers, isPartial } = await this.everywhere("list", find);
    return {
      rooms: fullestRooms(answers.flatMap(({ rooms }) => rooms)),
      roomCount: answers.reduce((sum, { roomCount }) => sum + roomCount, 0),
      playerCount: answers.reduce((sum, { playerCount }) => sum + playerCount, 0),
      isPartial,
    };
  }

  /** Calls every process that has a room. */
  async everywhere<Name extends Method>(
    method: Name,
    ...args: Parameters<LocalRooms[Name]>
  ): Promise<{ answers: ReturnType<LocalRooms[Name]>[]; isPartial: boolean }> {
    const processIds = new Set((await this.#directory.all()).map(({ processId }) => processId));
    const results = await Promise.allSettled([...processIds].map((processId) => this.#call(processId, method, args)));
    const answers = results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
    return { answers, isPartial: answers.length < results.length || !this.#directory.isComplete };
  }

  async inRoom<Name extends "findMember" | "kick" | "grantWatchPass">(
    method: Name,
    code: string,
    id: string,
  ): Promise<ReturnType<LocalRooms[Name]>> {
    const room = await this.#directory.find(code);
    const unreachable = new AdminError(503, "That room's process did not answer, so try again in a moment.");
    if (!room) throw this.#directory.isComplete ? new AdminError(404, "That room has closed.") : unreachable;
    return this.#call(room.processId, method, [code, id]).catch(() => Promise.reject(unreachable));
  }

  async #call<Name extends Method>(
    processId: string,
    method: Name,
    args: unknown[],
  ): Promise<ReturnType<LocalRooms[Name]>> {
    if (processId === matchMaker.processId) return this.#run(method, args);
    return requestFromIPC(this.#presence, channelOf(processId), method, args, ANSWER_TIMEOUT_MS);
  }

  #run<Name extends Method>(method: Name, args: unknown[]): ReturnType<LocalRooms[Name]> {
    return Reflect.apply(this.#local[method], this.#local, args);
  }
}
