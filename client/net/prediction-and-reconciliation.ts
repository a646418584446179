import { distance, lerp, type Vec } from "../../shared/core/vector.ts";
import type { QuantizedInput } from "../../shared/protocol/input-packet.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import type { CollisionSpace } from "../../shared/sim/physics/collision-space.ts";
import { BOOST_COOLDOWN_TICKS, moveShip } from "../../shared/sim/ships/move-ship.ts";
import { stepGun } from "../../shared/sim/weapons/gun.ts";
import type { GunState } from "../../shared/sim/weapons/gun-state.ts";
import { weaponStats } from "../../shared/sim/weapons/weapon-stats.ts";
import type { MoveState } from "../../shared/sim/world/actors.ts";
import type { ShipState, TurretState } from "../../shared/sim/world/entity-states.ts";
import { idle } from "../../shared/sim/world/input.ts";
import { ErrorSmoothing } from "./error-smoothing.ts";

type Predicted = MoveState & GunState;

/**
 * Client-side prediction of the player's ship, with the server's own `moveShip` and `stepGun`.
 * Reconciliation: each snapshot resets it to the server's state, and the newer inputs are replayed.
 */
export class PredictedShip {
  /** The last tick that has been predicted. */
  tick = 0;
  /** How far the latest snapshot moved the prediction. */
  correctionPx = 0;
  /** Its state in the newest snapshot. */
  confirmed: ShipState;
  predicted: Predicted;
  private readonly space: CollisionSpace;
  private turrets: readonly TurretState[] = [];
  private readonly unconfirmed = new Map<number, QuantizedInput>();
  readonly correction = new ErrorSmoothing();

  constructor(space: CollisionSpace, confirmed: ShipState, snapshot: Snapshot) {
    this.space = space;
    this.confirmed = confirmed;
    this.predicted = serverStateOf(confirmed, snapshot);
  }

  get boostCharge(): number {
    return 1 - this.predicted.boostCooldown / BOOST_COOLDOWN_TICKS;
  }

  reconcile(confirmed: ShipState, snapshot: Snapshot): void {
    const before = this.predicted;
    const comparable =
      confirmed.alive && confirmed.spawnedAt === this.confirmed.spawnedAt && snapshot.tick <= this.tick;
    const last = this.tick;
    this.confirmed = confirmed;
    this.turrets = snapshot.turrets;
    this.predicted = serverStateOf(confirmed, snapshot);
    this.tick = snapshot.tick;
    this.record(this.tick, this.predicted);
    for (const tick of this.unconfirmed.keys()) if (tick <= snapshot.tick) this.unconfirmed.delete(tick);
    while (this.tick < last) this.step(this.unconfirmed.get(this.tick + 1) ?? { ...idle(confirmed.aim), delay: 0 });

    this.correctionPx = comparable ? distance(before, this.predicted) : 0;
    if (comparable) this.correction.add(before, this.predicted);
    else this.correction.clear();
  }

  /** Predicts one more tick, and says what began in it. */
  step(input: QuantizedInput): { boosted: boolean; fired: boolean } {
    const { predicted, confirmed } = this;
    this.unconfirmed.set(++this.tick, input);
    if (!confirmed.alive) return { boosted: false, fired: false };
    const boosted = moveShip(predicted, input, this.space.terrain, this.turrets);
    this.record(this.tick, predicted);
    return { boosted, fired: stepGun(predicted, weaponStats(confirmed.weapon), input.fire, this.tick) };
  }

  /**
   * The ship at a time between ticks. It is drawn toward where the input of this very frame would take it,
   * which shows a key press on the next frame even when no tick falls in that frame.
   */
  stateForFrame(clock: number, input: QuantizedInput, elapsedTicks: number): ShipState {
    const { predicted, confirmed, correction } = this;
    if (!confirmed.alive) return confirmed;
    const ahead = { ...predicted };
    moveShip(ahead, input, this.space.terrain, this.turrets);
    const share = Math.min(1, Math.max(0, clock - this.tick));
    correction.decay(elapsedTicks);
    const x = lerp(predicted.x, ahead.x, share) + correction.x;
    const y = lerp(predicted.y, ahead.y, share) + correction.y;
    // A projectile is flown one step ahead of where it is drawn, so it needs the ship's next positions.
    this.record(this.tick + 1, ahead);
    moveShip(ahead, input, this.space.terrain, this.turrets);
    this.record(this.tick + 2, ahead);

    const { boosting, rayGrowth, rayStartedAt } = predicted;
    return {
      ...confirmed,
      x,
      y,
      aim: input.aim,
      boosting,
      rayGrowth,
      rayStartedAt,
      shielded: confirmed.shielded && !input.fire,
    };
  }

  private record(tick: number, { x, y }: Vec): void {
    const history = this.space.targets.byId.get(this.confirmed.id)?.history;
    if (!history || !this.confirmed.alive) return;
    if (tick > history.latestTick) history.extend(tick, x, y);
    else history.record(tick, x, y);
  }
}

function serverStateOf({ aim, boosting, slowed, rayStartedAt }: ShipState, { player }: Snapshot): Predicted {
  const { x, y, vx, vy, boostCooldown, cooldown, rayGrowth } = player;
  return { x, y, vx, vy, aim, boostCooldown, boosting, slowed, cooldown, rayGrowth, rayStartedAt };
}
