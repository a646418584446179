import type { Vec } from "../../shared/core/vector.ts";
import { movesOf, type ShipMotion } from "../../shared/protocol/ship-motion.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import type { CollisionSpace } from "../../shared/sim/physics/collision-space.ts";
import type { PositionHistory } from "../../shared/sim/physics/position-history.ts";
import { moveShip, pushShipOut } from "../../shared/sim/ships/move-ship.ts";
import type { MoveState } from "../../shared/sim/world/actors.ts";
import type { ShipState, TurretState } from "../../shared/sim/world/entity-states.ts";
import { idle, type MoveInput } from "../../shared/sim/world/input.ts";
import { ErrorSmoothing, FAST_DECAY } from "./error-smoothing.ts";

/** A projectile is flown one step ahead of where it is drawn, and a step can span almost two of its targets' ticks. */
const LOOKAHEAD_TICKS = 2;
/** A ship that has died or left can still be in the snapshot that is drawn. */
const KEEP_ABSENT_TICKS = 60;

interface RemoteShip {
  spawnedAt: number;
  /** The newest snapshot in which it was alive. Its history after this tick is extrapolated. */
  confirmedTick: number;
  history: PositionHistory;
  /** Its state at the last tick of its history. */
  state: MoveState;
  /** Its moves for the ticks after `confirmedTick`. The last one repeats. */
  moves: readonly MoveInput[];
  smoothing: ErrorSmoothing;
}

/** Dead reckoning: runs other ships past the newest snapshot, with `moveShip` and the moves that the server relays. */
export class ShipExtrapolation {
  private readonly space: CollisionSpace;
  private readonly ships = new Map<number, RemoteShip>();
  private turrets: readonly TurretState[] = [];
  private shownTick = Number.NEGATIVE_INFINITY;

  constructor(space: CollisionSpace) {
    this.space = space;
  }

  /** `confirm` must write the snapshot's positions into the collision space. */
  addSnapshot(snapshot: Snapshot, confirm: () => void): void {
    const before = new Map<number, Vec>();
    for (const { id, alive, spawnedAt } of snapshot.ships) {
      const ship = this.ships.get(id);
      if (!alive || ship?.spawnedAt !== spawnedAt) continue;
      before.set(id, ship.history.sample(this.shownTick, { x: 0, y: 0 }));
      ship.history.truncate(ship.confirmedTick);
    }
    confirm();
    this.turrets = snapshot.turrets;
    const motions = new Map(snapshot.motions.map((motion) => [motion.id, motion]));
    for (const { id, alive, spawnedAt } of snapshot.ships) {
      if (!alive || id === snapshot.player.ship) continue;
      const motion = motions.get(id);
      // A far ship has no motion, and is drawn at its rough position.
      if (motion) this.restart(motion, spawnedAt, snapshot.tick, before.get(id));
      else this.ships.delete(id);
    }
    for (const [id, { confirmedTick }] of this.ships) {
      if (confirmedTick < snapshot.tick - KEEP_ABSENT_TICKS) this.ships.delete(id);
    }
  }

  /** The ships of a snapshot, each moved to where it is at a later, fractional tick. */
  statesForFrame(states: readonly ShipState[], tick: number, elapsedTicks: number): ShipState[] {
    this.shownTick = tick;
    return states.map((state) => {
      const ship = this.ships.get(state.id);
      if (!state.alive || ship?.spawnedAt !== state.spawnedAt) return state;
      const { history, smoothing } = ship;
      this.extrapolate(ship);
      const drawn = history.sample(tick, { ...state });
      if (!smoothing.decay(elapsedTicks)) return drawn;
      // The extrapolated position is clear of the walls, but the smoothed one may not be.
      const smoothed = { x: drawn.x + smoothing.x, y: drawn.y + smoothing.y };
      return Object.assign(drawn, pushShipOut(smoothed, this.space.terrain, this.turrets));
    });
  }

  /** `before` is where the ship was drawn, unless it has just appeared. */
  private restart(motion: ShipMotion, spawnedAt: number, tick: number, before?: Vec): void {
    const { id, x, y, vx, vy, aim, boosting, slowed, boostReadyAt } = motion;
    const history = this.space.targets.byId.get(id)?.history;
    if (!history) return;
    const ship: RemoteShip = {
      spawnedAt,
      confirmedTick: tick,
      history: before ? history : history.reset(tick, x, y),
      state: { x, y, vx, vy, aim, boosting, slowed, boostCooldown: Math.max(0, boostReadyAt - tick) },
      moves: movesOf(motion),
      smoothing: (before && this.ships.get(id)?.smoothing) || new ErrorSmoothing(FAST_DECAY),
    };
    this.ships.set(id, ship);
    this.extrapolate(ship);
    if (before) ship.smoothing.add(before, history.sample(this.shownTick, { x: 0, y: 0 }));
  }

  /** It goes no further than is drawn, because projectiles would take the rest for known positions. */
  private extrapolate({ history, state, moves, confirmedTick }: RemoteShip): void {
    while (history.latestTick < this.shownTick + LOOKAHEAD_TICKS) {
      const move = moves[history.latestTick - confirmedTick] ?? moves.at(-1);
      moveShip(state, { ...idle(state.aim), ...move }, this.space.terrain, this.turrets);
      history.record(history.latestTick + 1, state.x, state.y);
    }
  }
}
