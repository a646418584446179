// Who may ask for what in a lobby, and what comes of it.
import { FAILURES } from "../../shared/lobby/failures.ts";
import { canPause } from "../../shared/lobby/lobby.ts";
import type { LobbyRequest } from "../../shared/lobby/requests.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { MAX_SHIPS, type MatchSettings } from "../../shared/modes/settings.ts";
import type { Refusal } from "../../shared/protocol/commands.ts";
import type { ChatLog } from "./chat-log.ts";
import type { LobbyState, MemberState } from "./lobby-state.ts";
import type { Roster } from "./roster.ts";
import type { Rounds } from "./rounds.ts";
import { changeSettings } from "./settings.ts";

export interface LobbyParts {
  state: LobbyState;
  roster: Roster;
  rounds: Rounds;
  chat: ChatLog;
  maps: readonly ArenaMap[];
  kick(member: MemberState): void;
}

const HOST_ONLY = new Set<LobbyRequest["type"]>(["configure", "access", "start", "gather", "kick"]);
const BETWEEN_MATCHES = new Set<LobbyRequest["type"]>(["ready", "team", "configure", "gather"]);

export function answerRequest(lobby: LobbyParts, member: MemberState, request: LobbyRequest): Refusal {
  const { state, roster, rounds } = lobby;
  if (HOST_ONLY.has(request.type) && state.host !== member.id) return "Only the host can do that.";
  if (BETWEEN_MATCHES.has(request.type) && state.phase === "playing") return "That has to wait until the match ends.";
  switch (request.type) {
    case "chat":
      return lobby.chat.say(member, request.text);
    case "ready":
      if (member.spectator) return "Take a seat first.";
      member.ready = request.ready;
      if (!request.ready) rounds.callOff();
      return rounds.checkReady();
    case "team":
      return roster.setTeam(member, request.team);
    case "spectate":
      return roster.setSpectator(member, request.spectator) ?? rounds.checkReady();
    case "pause":
      if (request.paused && !canPause(state)) return "Only a private match with nobody else in it can be paused.";
      state.paused = request.paused;
      return null;
    case "configure":
      return configure(lobby, request.settings);
    case "access":
      state.access = request.access;
      return null;
    case "start":
      return rounds.countDown();
    case "gather":
      rounds.gather();
      return null;
    case "kick":
      return kick(lobby, member, request.member);
  }
}

function configure({ state, roster, rounds, maps }: LobbyParts, changes: Partial<MatchSettings>): Refusal {
  const settings = changeSettings(state.settings, changes, maps);
  if (!settings) return FAILURES["no-map"];
  const seats = MAX_SHIPS[settings.mode];
  if (roster.players.length > seats) return `That mode has only ${seats} seats, so some must watch or leave first.`;
  state.settings.assign(settings);
  // People were ready for another game than this one.
  rounds.callOff();
  rounds.unready();
  return null;
}

function kick(lobby: LobbyParts, host: MemberState, id: string): Refusal {
  const member = lobby.roster.find(id);
  if (!member) return "They have already left.";
  if (member === host) return "You cannot remove yourself: leave instead.";
  lobby.kick(member);
  return null;
}
