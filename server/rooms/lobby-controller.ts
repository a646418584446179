import type { Team } from "../../shared/content/sides.ts";
import { cleanName } from "../../shared/core/player-names.ts";
import { DT } from "../../shared/core/time.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { lobbyMode } from "../../shared/modes/registry.ts";
import type { Notice } from "../../shared/protocol/lobby/chat.ts";
import { type FailureReason, isFailureReason } from "../../shared/protocol/lobby/failures.ts";
import { teamOf } from "../../shared/protocol/lobby/lobby.ts";
import type { RoomMessages } from "../../shared/protocol/lobby/messages.ts";
import type { Moderation } from "../moderation/moderation.ts";
import type { SeatOptions } from "../results/profile-id.ts";
import { LobbyUploads } from "../uploads/lobby-uploads.ts";
import type { UploadReader } from "../uploads/upload-reader.ts";
import type { WordFilter } from "../words/word-filter.ts";
import { seatsFor } from "./change-settings.ts";
import { ChatLog } from "./chat-log.ts";
import { IdleMonitor } from "./idle-monitor.ts";
import { JoinError } from "./join-error.ts";
import { KickList } from "./kick-list.ts";
import { KickVote } from "./kick-vote.ts";
import { configure, type LobbyContext } from "./lobby-requests.ts";
import type { LobbyState, MemberState } from "./lobby-state.ts";
import { MatchRunner, type MatchServices } from "./match-runner.ts";
import { Members } from "./members.ts";
import { type PersonKeys, personKeys } from "./person-keys.ts";
import { PhaseMachine, type PhaseOptions } from "./phase-machine.ts";
import { TeamPings } from "./team-pings.ts";
import { TeamShuffler } from "./team-shuffler.ts";

export interface LobbyServices extends PhaseOptions, MatchServices {
  moderation: Moderation;
  words: WordFilter;
  /** Null if the operator has turned uploads off. */
  uploadReader: UploadReader | null;
  /** The `idle` limit. */
  idleSeconds: number;
}

/** What a lobby needs from the room that holds its members' connections. */
export interface LobbyTransport {
  send<Type extends keyof RoomMessages>(member: MemberState, type: Type, message: RoomMessages[Type]): void;
  broadcast<Type extends keyof RoomMessages>(type: Type, message: RoomMessages[Type]): void;
  broadcastPatch(): void;
  /** Tells the member why, removes them and closes their socket. */
  dismiss(member: MemberState, reason: RoomMessages["dismissed"], notice: Notice): void;
  sync(): void;
}

/** Connects the parts of a lobby, and decides who joins and who is removed. It has no sockets. */
export class LobbyController implements LobbyContext {
  readonly state: LobbyState;
  readonly words: WordFilter;
  readonly moderation: Moderation;
  readonly members: Members;
  readonly phases: PhaseMachine;
  readonly matches: MatchRunner;
  readonly chat: ChatLog;
  readonly pings: TeamPings;
  readonly vote: KickVote;
  readonly shuffler: TeamShuffler;
  readonly uploads: LobbyUploads;
  readonly idleMonitor: IdleMonitor;
  readonly kicked = new KickList();
  readonly #services: LobbyServices;
  readonly #room: LobbyTransport;

  constructor(state: LobbyState, services: LobbyServices, room: LobbyTransport) {
    this.state = state;
    this.words = services.words;
    this.moderation = services.moderation;
    this.#services = services;
    this.#room = room;
    this.members = new Members(state);
    this.phases = new PhaseMachine(state, services);
    this.matches = new MatchRunner(state, services, this.maps, room.broadcastPatch);
    this.chat = new ChatLog(
      (line) => (line.team ? this.#sendToTeam(line.team, "chat", line) : room.broadcast("chat", line)),
      () => this.#wordFilter,
    );
    this.pings = new TeamPings((team, ping) => this.#sendToTeam(team, "team-ping", ping));
    this.vote = new KickVote(state, services.timers, (target, passed) => {
      if (passed) this.kick(target, "voted-out", "voted-out");
      else this.chat.announce(target, "vote-failed");
    });
    this.shuffler = new TeamShuffler(state, services.storage, (notice) => {
      this.chat.addSystemLine(notice);
      room.sync();
    });
    this.uploads = new LobbyUploads(services.uploadReader, {
      state,
      choose: (settings) => {
        const refusal = configure(this, settings);
        if (!refusal) room.broadcast("upload", this.uploads.current);
        room.sync();
        return refusal;
      },
    });
    this.idleMonitor = this.#createIdleMonitor();
    this.updateSeats();
  }

  readonly maps = (): readonly ArenaMap[] => this.uploads.addTo(this.#services.maps);

  /** Throws a `JoinError` if they may not join. */
  join(id: string, options: SeatOptions): MemberState {
    const { name = "", spectate = false, profileId = "", address = "" } = options;
    const keys = personKeys(options, id);
    const isOperator = spectate && this.moderation.watchPasses.has(this.state.code, profileId);
    const rejection = isOperator ? null : this.#joinRejection(keys, options);
    if (rejection) throw new JoinError(rejection);

    const allowedName = this.#wordFilter?.name(cleanName(name)) ?? name;
    const member = this.members.add(id, allowedName, spectate, this.matches.current?.shipNames ?? []);
    member.assign({ profileId, address, ...keys });
    if (this.state.members.length > 1) this.chat.announce(member, spectate ? "watching" : "joined");
    return member;
  }

  remove(member: MemberState, notice: Notice): void {
    this.members.remove(member);
    this.chat.announce(member, notice);
    this.phases.checkReady();
  }

  /** Removes a person, in all their tabs. An operator's ban is not added to `kicked`, so that it can be lifted. */
  kick(member: MemberState, reason: RoomMessages["dismissed"] = "kicked", notice: Notice = "kicked"): void {
    const { person, tab } = member;
    // A host who kicks a tab of their own means only that tab.
    const isHostsTab = reason === "kicked" && this.members.find(this.state.host)?.person === person;
    if (isFailureReason(reason)) this.kicked.add(isHostsTab ? [tab] : [person, tab], reason);
    for (const each of this.state.members.filter((other) => (isHostsTab ? other === member : other.person === person)))
      this.#room.dismiss(each, reason, notice);
  }

  /** The seats depend on the map, whose file can change at any time. A match keeps the seats that it began with. */
  updateSeats(): void {
    const { state } = this;
    if (state.phase === "playing" && this.matches.current?.round === this.phases.round) return;
    state.seats =
      state.access === "quick" ? lobbyMode(state.settings.mode).seats : seatsFor(state.settings, this.maps());
    state.settings.fillTo = Math.min(state.settings.fillTo, state.seats);
  }

  tick(dueMs: number): void {
    const running = this.matches.current;
    this.matches.tick(dueMs);
    if (this.phases.update(DT, running?.match.world)) this.#room.sync();
    if (this.members.replaceAbsentHost(DT, this.#services.timers.absentHost)) this.#room.sync();
    if (this.vote.update(DT)) this.#room.sync();
    if (this.idleMonitor.update(DT)) this.#room.sync();
  }

  get #wordFilter(): WordFilter | null {
    return this.state.access === "private" ? null : this.words;
  }

  #joinRejection(keys: PersonKeys, { listed, spectate = false }: SeatOptions): FailureReason | null {
    const kickReason = this.kicked.reasonFor(keys);
    if (kickReason) return kickReason;
    if (listed && this.state.access === "private") return "private";
    return this.state.locked ? "locked" : this.members.joinRejection(spectate);
  }

  #createIdleMonitor(): IdleMonitor {
    const { members, chat } = this;
    const leave = (member: MemberState): void => this.#room.dismiss(member, "idle", "idle-left");
    return new IdleMonitor(this.state, this.#services.idleSeconds, {
      leave,
      watch: (member) => {
        if (!members.moveToWatching(member)) return leave(member);
        this.matches.current?.setAside(member, "idle");
        chat.announce(member, "idle-replaced");
      },
      replaceHost: (successor) => {
        members.setHost(successor.id);
        chat.announce(successor, "new-host");
      },
    });
  }

  #sendToTeam<Type extends keyof RoomMessages>(team: Team, type: Type, message: RoomMessages[Type]): void {
    for (const member of this.state.members)
      if (teamOf(this.state, member) === team) this.#room.send(member, type, message);
  }
}
