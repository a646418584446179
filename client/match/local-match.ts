import { DT, TICK_MS } from "../../shared/core/time.ts";
import type { Command, Match } from "../../shared/match/match.ts";
import type { Entities } from "../../shared/protocol/entity-layouts.ts";
import { BOOST_COOLDOWN_TICKS } from "../../shared/sim/ships/move-ship.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";
import type { Intent } from "../../shared/sim/world/input.ts";
import type { Projectile } from "../../shared/sim/world/projectile.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import type { World } from "../../shared/sim/world/world.ts";
import { shipById, takeEvents } from "../../shared/sim/world/world.ts";
import { FadingShots } from "./fading-shots.ts";
import { HitscanViews } from "./hitscan-views.ts";
import { IntentSampler } from "./intent-sampler.ts";
import { interpolateEntities } from "./interpolate-entities.ts";
import type { MatchSource, ShotView, View } from "./view.ts";

/** After a longer gap between frames, such as a hidden tab, the match carries on from where it was. */
const MAX_FRAME_MS = 250;

function entitiesOf({ ships, creatures, turrets, pickups, slowFields, warnings }: World): Entities {
  const copy = <T>(things: readonly T[]): T[] => things.map((thing) => ({ ...thing }));
  return {
    ships: copy(ships),
    creatures: copy(creatures),
    turrets: copy(turrets),
    pickups,
    slowFields,
    warnings,
  };
}

/** `behind` is the share of its latest step that is not drawn yet. */
function shotView({ id, x, y, moveX, moveY, age, launch, stats, source }: Projectile, behind: number): ShotView {
  return {
    id,
    x: x - moveX * behind,
    y: y - moveY * behind,
    angle: age === 0 ? launch.angle : Math.atan2(moveY, moveX),
    kind: stats.kind,
    side: source.side,
    by: source.by,
    parts: stats.parts,
    scale: 1,
  };
}

/** A match that runs in the page, with no server: the Workshop, and the fight behind the first screen. */
export class LocalMatch implements MatchSource {
  /** Game seconds to each real second. 0 pauses. */
  speed = 1;
  private readonly match: Match;
  private readonly ship: number;
  private readonly rays: HitscanViews;
  private readonly fading = new FadingShots();
  private readonly intents = new IntentSampler();
  private previous: Entities;
  private lastFrameMs: number | null = null;
  /** Fractions of a tick that have passed but haven't been simulated. */
  private accumulator = 0;
  private singleSteps = 0;

  /** `ship` is 0 for a match that is only watched. */
  constructor(match: Match, ship: number) {
    this.match = match;
    this.ship = ship;
    this.rays = new HitscanViews(match.world.map);
    this.previous = entitiesOf(match.world);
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
    const frameMs = Math.min(nowMs - (this.lastFrameMs ?? nowMs), MAX_FRAME_MS);
    const passed = (frameMs / TICK_MS) * this.speed + this.singleSteps;
    this.lastFrameMs = nowMs;
    this.singleSteps = 0;
    this.intents.record(intent, world.tick + this.accumulator + passed);
    // A command acts between ticks. Its events belong to the frame that shows its result, even if no tick falls in it.
    const events = takeEvents(world);

    for (this.accumulator += passed; this.accumulator >= 1; this.accumulator--)
      events.push(...this.step(this.intents.take(world.tick + 1)));

    const behind = 1 - this.accumulator;
    const entities = interpolateEntities(entitiesOf(world), this.previous, behind);
    const flying = world.projectiles.map((projectile) => shotView(projectile, behind));
    return {
      ...entities,
      map: world.map,
      tick: world.tick - behind,
      shipTick: world.tick - behind,
      elapsed: passed * DT,
      paused: this.speed === 0,
      status: world.mode.status,
      me: entities.ships.find(({ id }) => id === this.ship) ?? null,
      boostCharge: 1 - (shipById(world, this.ship)?.boostCooldown ?? 0) / BOOST_COOLDOWN_TICKS,
      shots: [...flying, ...this.fading.advance(passed * DT)],
      rays: this.rays.trace(entities, () => world.tick),
      events,
    };
  }

  private step(intent: Intent): GameEvent[] {
    const { world } = this.match;
    const flying = [...world.projectiles];
    this.previous = entitiesOf(world);
    const events = this.match.advance(new Map(this.ship === 0 ? [] : [[this.ship, intent]]));
    const missed = new Set(events.map((event) => (event.type === "landed" && event.missed ? event.shot : 0)));
    for (const projectile of flying) if (missed.has(projectile.id)) this.fading.add(shotView(projectile, 0));
    return events;
  }
}
