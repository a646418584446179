import type { SentInput } from "../../shared/protocol/input-packet.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import { ammoOf } from "../../shared/weapons/ammo.ts";
import { type Gun, workGun } from "../../shared/weapons/gun.ts";
import { idle } from "../../shared/world/intent.ts";
import { BOOST_EVERY, type Helm, moveShip } from "../../shared/world/ship-move.ts";
import type { Space } from "../../shared/world/space.ts";
import type { ShipState } from "../../shared/world/states.ts";
import { distance, lerp, type Vec } from "../../shared/world/vector.ts";
import { Correction } from "./correction.ts";

type Predicted = Helm & Gun;

/**
 * The player's ship, run ahead of the server with the server's own move and gun.
 * Each snapshot puts it back to the truth and replays the inputs that the server hadn't got to.
 */
export class OwnShip {
  /** The last tick that has been predicted. */
  tick = 0;
  /** How far the latest snapshot moved the prediction. */
  correctionPx = 0;
  /** As the server last told it. */
  known: ShipState;
  predicted: Predicted;
  private readonly space: Space;
  private turrets: readonly Vec[] = [];
  private readonly unconfirmed = new Map<number, SentInput>();
  private readonly correction = new Correction();

  constructor(space: Space, known: ShipState, snapshot: Snapshot) {
    this.space = space;
    this.known = known;
    this.predicted = truthOf(known, snapshot);
  }

  get boostCharge(): number {
    return 1 - this.predicted.boostWait / BOOST_EVERY;
  }

  reconcile(known: ShipState, snapshot: Snapshot): void {
    const believed = this.predicted;
    const comparable = known.alive && known.bornAt === this.known.bornAt && snapshot.tick <= this.tick;
    const last = this.tick;
    this.known = known;
    this.turrets = snapshot.turrets;
    this.predicted = truthOf(known, snapshot);
    this.tick = snapshot.tick;
    this.record(this.tick, this.predicted);
    for (const tick of this.unconfirmed.keys()) if (tick <= snapshot.tick) this.unconfirmed.delete(tick);
    while (this.tick < last) this.step(this.unconfirmed.get(this.tick + 1) ?? { ...idle(known.aim), delay: 0 });

    this.correctionPx = comparable ? distance(believed, this.predicted) : 0;
    if (comparable) this.correction.add(believed, this.predicted);
    else this.correction.clear();
  }

  /** Predicts one more tick, and says what began in it. */
  step(input: SentInput): { boosted: boolean; fired: boolean } {
    const { predicted, known } = this;
    this.unconfirmed.set(++this.tick, input);
    if (!known.alive) return { boosted: false, fired: false };
    const boosted = moveShip(predicted, input, this.space.terrain, this.turrets);
    this.record(this.tick, predicted);
    return { boosted, fired: workGun(predicted, ammoOf(known.weapon), input.fire, this.tick) };
  }

  /**
   * The ship at a time between ticks. It is drawn toward where the input of this very frame would take it,
   * which shows a key press on the next frame even when no tick falls in that frame.
   */
  draw(clock: number, input: SentInput, elapsedTicks: number): ShipState {
    const { predicted, known, correction } = this;
    if (!known.alive) return known;
    const ahead = { ...predicted };
    moveShip(ahead, input, this.space.terrain, this.turrets);
    const share = Math.min(1, Math.max(0, clock - this.tick));
    correction.decay(elapsedTicks);
    const x = lerp(predicted.x, ahead.x, share) + correction.x;
    const y = lerp(predicted.y, ahead.y, share) + correction.y;
    // A shot on this clock is drawn toward its next step, and must find the ship there.
    this.record(this.tick + 1, ahead);
    moveShip(ahead, input, this.space.terrain, this.turrets);
    this.record(this.tick + 2, ahead);

    const { boosting, rayGrowth, rayBegan } = predicted;
    return { ...known, x, y, aim: input.aim, boosting, rayGrowth, rayBegan, shielded: known.shielded && !input.fire };
  }

  private record(tick: number, { x, y }: Vec): void {
    const track = this.space.targets.byId.get(this.known.id)?.track;
    if (!track || !this.known.alive) return;
    if (tick > track.latest) track.extend(tick, x, y);
    else track.record(tick, x, y);
  }
}

function truthOf({ aim, boosting, slowed, rayBegan }: ShipState, { personal }: Snapshot): Predicted {
  const { x, y, vx, vy, boostWait, cooldown, rayGrowth } = personal;
  return { x, y, vx, vy, aim, boostWait, boosting, slowed, cooldown, rayGrowth, rayBegan };
}
