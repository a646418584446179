import type { Match } from "../../shared/modes/match.ts";
import type { Command, Refusal } from "../../shared/protocol/commands.ts";
import type { Scenery } from "../../shared/protocol/state-layouts.ts";
import type { Projectile } from "../../shared/weapons/projectiles.ts";
import type { GameEvent } from "../../shared/world/events.ts";
import type { Intent } from "../../shared/world/intent.ts";
import { BOOST_EVERY } from "../../shared/world/ship-move.ts";
import { shipById } from "../../shared/world/ships.ts";
import { DT, TICK_MS } from "../../shared/world/time.ts";
import type { World } from "../../shared/world/world.ts";
import { blendScenery } from "./blend.ts";
import { FadingShots } from "./fading-shots.ts";
import { IntentSampler } from "./intent-sampler.ts";
import { RayTracer } from "./ray-tracer.ts";
import type { MatchSource, ShotView, View } from "./view.ts";

/** After a longer gap between frames, such as a hidden tab, the match carries on from where it was. */
const LONGEST_FRAME_MS = 250;

function sceneryOf({ ships, creatures, turrets, pickups, fields, warnings }: World): Scenery {
  const copy = <T>(things: readonly T[]): T[] => things.map((thing) => ({ ...thing }));
  return { ships: copy(ships), creatures: copy(creatures), turrets: copy(turrets), pickups, fields, warnings };
}

/** `behind` is how much of its latest step is yet to be shown. */
function shotView({ id, x, y, moveX, moveY, age, departure, ammo, source }: Projectile, behind: number): ShotView {
  return {
    id,
    x: x - moveX * behind,
    y: y - moveY * behind,
    angle: age === 0 ? departure.angle : Math.atan2(moveY, moveX),
    kind: ammo.kind,
    side: source.side,
    by: source.by,
    parts: ammo.parts,
    scale: 1,
  };
}

/** A match that runs in the page, with no server: the Workshop, and the fight behind the first screen. */
export class LocalMatch implements MatchSource {
  /** Game seconds to each real second. 0 pauses. */
  speed = 1;
  private readonly match: Match;
  private readonly ship: number;
  private readonly rays: RayTracer;
  private readonly fading = new FadingShots();
  private readonly intents = new IntentSampler();
  private previous: Scenery;
  private lastFrameMs: number | null = null;
  /** Fractions of a tick that have passed but haven't been simulated. */
  private owed = 0;
  private singleSteps = 0;

  /** `ship` is 0 for a match that is only watched. */
  constructor(match: Match, ship: number) {
    this.match = match;
    this.ship = ship;
    this.rays = new RayTracer(match.world.map);
    this.previous = sceneryOf(match.world);
  }

  /** The next frame advances one tick more than it would have. */
  stepOnce(): void {
    this.singleSteps++;
  }

  async command(command: Command): Promise<Refusal> {
    return this.match.command(this.ship, command);
  }

  frame(nowMs: number, intent: Intent): View {
    const { world } = this.match;
    const frameMs = Math.min(nowMs - (this.lastFrameMs ?? nowMs), LONGEST_FRAME_MS);
    const passed = (frameMs / TICK_MS) * this.speed + this.singleSteps;
    this.lastFrameMs = nowMs;
    this.singleSteps = 0;
    this.intents.note(intent, world.tick + this.owed + passed);
    const events: GameEvent[] = [];
    for (this.owed += passed; this.owed >= 1; this.owed--) events.push(...this.step(this.intents.take(world.tick + 1)));

    const behind = 1 - this.owed;
    const scenery = blendScenery(sceneryOf(world), this.previous, behind);
    const flying = world.projectiles.map((projectile) => shotView(projectile, behind));
    return {
      ...scenery,
      map: world.map,
      tick: world.tick - behind,
      elapsed: passed * DT,
      paused: this.speed === 0,
      status: world.mode.status,
      me: scenery.ships.find(({ id }) => id === this.ship) ?? null,
      boostCharge: 1 - (shipById(world, this.ship)?.boostWait ?? 0) / BOOST_EVERY,
      shots: [...flying, ...this.fading.advance(passed * DT)],
      rays: this.rays.trace(scenery, () => world.tick),
      events,
    };
  }

  private step(intent: Intent): GameEvent[] {
    const { world } = this.match;
    const flying = [...world.projectiles];
    this.previous = sceneryOf(world);
    const events = this.match.advance(new Map(this.ship === 0 ? [] : [[this.ship, intent]]));
    const missed = new Set(events.map((event) => (event.type === "landed" && event.missed ? event.shot : 0)));
    for (const projectile of flying) if (missed.has(projectile.id)) this.fading.add(shotView(projectile, 0));
    return events;
  }
}
