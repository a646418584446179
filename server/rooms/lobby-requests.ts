// Checks that a member is allowed to make a lobby request, and applies it.

import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { MatchSettings } from "../../shared/match/match-settings.ts";
import { lobbyMode } from "../../shared/modes/registry.ts";
import { FAILURES } from "../../shared/protocol/lobby/failures.ts";
import { canPause } from "../../shared/protocol/lobby/lobby.ts";
import type { LobbyRequest } from "../../shared/protocol/lobby/requests.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { changeSettings } from "./change-settings.ts";
import type { ChatLog } from "./chat-log.ts";
import type { LobbyState, MemberState } from "./lobby-state.ts";
import type { Members } from "./members.ts";
import type { PhaseMachine } from "./phase-machine.ts";

export interface LobbyContext {
  state: LobbyState;
  members: Members;
  phases: PhaseMachine;
  chat: ChatLog;
  maps: readonly ArenaMap[];
  kick(member: MemberState): void;
}

const HOST_ONLY = new Set<LobbyRequest["type"]>(["configure", "access", "start", "gather", "kick"]);
const BETWEEN_MATCHES = new Set<LobbyRequest["type"]>(["ready", "team", "configure", "gather"]);

export function handleLobbyRequest(lobby: LobbyContext, member: MemberState, request: LobbyRequest): Refusal {
  const { state, members, phases } = lobby;
  if (HOST_ONLY.has(request.type) && state.host !== member.id) return "Only the host can do that.";
  if (BETWEEN_MATCHES.has(request.type) && state.phase === "playing") return "That has to wait until the match ends.";
  switch (request.type) {
    case "chat":
      return lobby.chat.say(member, request.text);
    case "ready":
      if (member.spectator) return "Take a seat first.";
      member.ready = request.ready;
      if (!request.ready) phases.cancelCountdown();
      return phases.checkReady();
    case "team":
      return members.setTeam(member, request.team);
    case "spectate":
      return members.setSpectator(member, request.spectator) ?? phases.checkReady();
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
      return phases.startCountdown();
    case "gather":
      phases.returnToLobby();
      return null;
    case "kick":
      return kick(lobby, member, request.member);
  }
}

function configure({ state, members, phases, maps }: LobbyContext, changes: Partial<MatchSettings>): Refusal {
  const settings = changeSettings(state.settings, changes, maps);
  if (!settings) return FAILURES["no-map"];
  const seats = lobbyMode(settings.mode).seats;
  if (members.players.length > seats) return `That mode has only ${seats} seats, so some must watch or leave first.`;
  state.settings.assign(settings);
  // Players were ready for the old settings, so they must confirm again.
  phases.cancelCountdown();
  phases.clearReady();
  return null;
}

function kick(lobby: LobbyContext, host: MemberState, id: string): Refusal {
  const member = lobby.members.find(id);
  if (!member) return "They have already left.";
  if (member === host) return "You cannot remove yourself: leave instead.";
  lobby.kick(member);
  return null;
}
