import type { Team } from "../../shared/content/sides.ts";
import { clamp, type Vec } from "../../shared/core/vector.ts";
import type { Match } from "../../shared/match/match.ts";
import type { TeamPing } from "../../shared/protocol/lobby/chat.ts";
import type { Member } from "../../shared/protocol/lobby/lobby.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { shipById } from "../../shared/sim/world/world.ts";
import { RateLimiter } from "../limits/rate-limiter.ts";

const PING_BURST = 3;
const PINGS_PER_SECOND = 0.5;

/** Passes the spots that players mark to their teammates, bots included. */
export class TeamPings {
  readonly #rateLimiter = new RateLimiter(PING_BURST, PINGS_PER_SECOND);
  readonly #send: (team: Team, ping: TeamPing) => void;

  constructor(send: (team: Team, ping: TeamPing) => void) {
    this.#send = send;
  }

  mark(match: Match | undefined, member: Member, at: Vec): Refusal {
    const ship = match && shipById(match.world, member.ship);
    if (!ship) return "no-ship";
    if (!this.#rateLimiter.take(member.id)) return "ping-too-fast";
    const { width, height } = match.world.map;
    const spot = { x: Math.round(clamp(at.x, 0, width)), y: Math.round(clamp(at.y, 0, height)) };
    match.teamPing(ship, spot);
    this.#send(member.team, { ...spot, name: member.name, person: member.person });
    return null;
  }
}
