// Checks that a member is allowed to make a lobby request, and applies it.

import type { Team } from "../../shared/content/sides.ts";
import { distinctName } from "../../shared/core/player-names.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { MatchSettings } from "../../shared/match/match-settings.ts";
import { canPause, teamOf } from "../../shared/protocol/lobby/lobby.ts";
import type { LobbyRequest } from "../../shared/protocol/lobby/requests.ts";
import { isUploadedMapId } from "../../shared/protocol/uploads/uploaded-map-id.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import type { Moderation } from "../moderation/moderation.ts";
import type { WordFilter } from "../words/word-filter.ts";
import { changeSettings, seatsFor } from "./change-settings.ts";
import type { ChatLog } from "./chat-log.ts";
import type { KickVote } from "./kick-vote.ts";
import type { LobbyState, MemberState } from "./lobby-state.ts";
import type { MatchRunner } from "./match-runner.ts";
import type { Members } from "./members.ts";
import type { PhaseMachine } from "./phase-machine.ts";
import type { TeamPings } from "./team-pings.ts";
import type { TeamShuffler } from "./team-shuffler.ts";

export interface LobbyContext {
  state: LobbyState;
  members: Members;
  phases: PhaseMachine;
  chat: ChatLog;
  pings: TeamPings;
  /** The server's, and the lobby's upload. */
  maps(): readonly ArenaMap[];
  words: WordFilter;
  vote: KickVote;
  shuffler: TeamShuffler;
  matches: MatchRunner;
  moderation: Moderation;
  kick(member: MemberState): void;
}

const HOST_ONLY = new Set<LobbyRequest["type"]>(["configure", "access", "start", "gather", "kick", "lock", "shuffle"]);
const BETWEEN_MATCHES = new Set<LobbyRequest["type"]>(["ready", "configure", "gather", "shuffle"]);
const REFUSED_WHEN_MUTED = new Set<LobbyRequest["type"]>(["chat", "team-ping"]);

export function handleLobbyRequest(lobby: LobbyContext, member: MemberState, request: LobbyRequest): Refusal {
  const { state, members, phases } = lobby;
  if (HOST_ONLY.has(request.type) && state.host !== member.id) return "host-only";
  if (BETWEEN_MATCHES.has(request.type) && state.phase === "playing") return "after-the-match";
  const muted = REFUSED_WHEN_MUTED.has(request.type) && lobby.moderation.muteRefusal(member);
  if (muted) return muted;
  const team = teamOf(state, member);
  switch (request.type) {
    case "chat":
      return request.team && !team ? "no-team" : lobby.chat.say(member, request.text, request.team ? team : null);
    case "team-ping":
      return team ? lobby.pings.mark(lobby.matches.current?.match, member, request) : "no-team";
    case "ready":
      if (member.spectator) return "need-seat";
      member.ready = request.ready;
      if (!request.ready) phases.onUnready();
      return phases.checkReady();
    case "team":
      return state.phase === "playing"
        ? joinShortTeam(lobby, member, request.team)
        : members.setTeam(member, request.team);
    case "spectate":
      return members.setSpectator(member, request.spectator) ?? phases.checkReady();
    case "pause":
      if (request.paused && !canPause(state)) return "cannot-pause";
      state.paused = request.paused;
      return null;
    case "configure":
      return configure(lobby, request.settings);
    case "access":
      if (request.access === "public" && isUploadedMapId(state.settings.map)) return "uploaded-map-private";
      state.access = request.access;
      if (request.access === "public") filterNames(lobby);
      return null;
    case "start":
      return phases.startCountdown();
    case "gather":
      phases.returnToLobby();
      return null;
    case "kick":
      return kick(lobby, member, request.member);
    case "lock":
      state.locked = request.locked;
      return null;
    case "shuffle":
      return lobby.shuffler.request();
    case "start-vote": {
      const target = members.find(request.member);
      return target ? lobby.vote.start(member, target) : "already-left";
    }
    case "vote":
      return lobby.vote.cast(member, request.yes);
    case "report":
      return report(lobby, member, request.member, request.reason);
  }
}

function joinShortTeam({ state, matches }: LobbyContext, member: MemberState, team: Team): Refusal {
  if (team !== state.shortTeam || member.team === team || member.spectator) return "after-the-match";
  member.team = team;
  matches.current?.setAside(member, "removed");
  return null;
}

/** Names that were chosen while the lobby was private have not been filtered. */
function filterNames({ state, words, matches }: LobbyContext): void {
  for (const member of state.members) {
    const name = words.name(member.name);
    if (name !== member.name)
      member.name = distinctName(name, [
        ...state.members.map((each) => each.name),
        ...(matches.current?.shipNames ?? []),
      ]);
  }
}

function report(lobby: LobbyContext, reporter: MemberState, id: string, reason: string): Refusal {
  const { state, members, matches, chat, moderation } = lobby;
  const reported = members.findEvenIfLeft(id);
  if (!reported) return "left-long-ago";
  if (reported.person === reporter.person) return "report-self";
  return moderation.fileReport({
    reporter,
    reported,
    room: state.code,
    matchId: matches.latestId,
    chat: chat.lines,
    reason,
  });
}

export function configure({ state, members, phases, maps }: LobbyContext, changes: Partial<MatchSettings>): Refusal {
  const settings = changeSettings(state.settings, changes, maps());
  if (!settings) return "no-map";
  const seats = seatsFor(settings, maps());
  if (members.players.length > seats) return `too-few-seats:${seats}`;
  state.settings.assign(settings);
  // Players were ready for the old settings, so they must confirm again.
  phases.cancelCountdown();
  phases.clearReady();
  return null;
}

function kick(lobby: LobbyContext, host: MemberState, id: string): Refusal {
  const member = lobby.members.find(id);
  if (!member) return "already-left";
  if (member === host) return "kick-self";
  lobby.kick(member);
  return null;
}
