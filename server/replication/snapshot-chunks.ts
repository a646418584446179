// Interest management: sorts a match's entities and events into regions, and encodes each region once for all clients.
import { length, type Vec } from "../../shared/core/vector.ts";
import type { SentEvent } from "../../shared/protocol/event-layouts.ts";
import type { RegionContents, SnapshotEvents } from "../../shared/protocol/region-stream.ts";
import type { ShipMotion } from "../../shared/protocol/ship-motion.ts";
import { recordOf, type ShotRecord, shotStateOf } from "../../shared/protocol/shot-records.ts";
import { encodeShots, GlobalEncoder, RegionEncoder, type SnapshotHeader } from "../../shared/protocol/snapshot.ts";
import type { Entity } from "../../shared/sim/world/entity-states.ts";
import type { Projectile } from "../../shared/sim/world/projectile.ts";
import type { World } from "../../shared/sim/world/world.ts";
import { EVERYWHERE, RegionGrid } from "./region-grid.ts";
import type { Subscription } from "./subscription.ts";

/** With no more ships than this, every client gets everything. */
const MAX_UNPARTITIONED_SHIPS = 16;
/** How often a ship's rough position is sent while it stays in one region. */
const FAR_SHIP_TICKS = 30;
/** It is sent sooner once it is out by this many pixels, as after a boost or a respawn. */
const MAX_FAR_SHIP_ERROR = 400;

type Contents = { -readonly [Name in keyof RegionContents]: RegionContents[Name][number][] };

interface Region {
  encoder: RegionEncoder;
  delta: Uint8Array;
  baseline: Uint8Array | null;
  /** The shots that are in it now. Filled only while the match is partitioned. */
  shots: Projectile[];
}

/** The shots that flew from one region into another since the last snapshot. */
interface Crossing {
  from: number;
  to: number;
  shots: Projectile[];
  chunk: Uint8Array | null;
}

function inFlight(shots: readonly Projectile[]): ShotRecord[] {
  return shots.map((shot) => recordOf(shot, shotStateOf(shot)));
}

/** The kill feed and the sounds of the match need these wherever they happen. */
function isForEveryone(event: SentEvent): boolean {
  return event.type === "died" ? event.actorType === "ship" : event.type === "cue" && event.cue === "match-end";
}

export class SnapshotChunks {
  readonly grid: RegionGrid;
  private readonly world: World;
  private readonly global = new GlobalEncoder();
  private globalDelta: Uint8Array = new Uint8Array();
  private globalBaseline: Uint8Array | null = null;
  private readonly regions: Region[] = [];
  private crossings = new Map<number, Crossing>();
  private shotRegions = new Map<number, number>();
  private farShips = new Map<number, Entity & { region: number }>();

  constructor(world: World) {
    this.world = world;
    this.grid = new RegionGrid(world.map);
  }

  get partitioned(): boolean {
    return this.world.ships.length > MAX_UNPARTITIONED_SHIPS;
  }

  /** Encodes the deltas of a new snapshot. */
  encode(header: SnapshotHeader, motions: readonly ShipMotion[], recent: SnapshotEvents): void {
    const { ships: roster, turrets, pickups, creatures, slowFields, warnings } = this.world;
    const everything = { motions, creatures, slowFields, warnings, ...recent };
    const farShips = this.partitioned ? this.updateFarShips(motions) : [];
    this.globalDelta = this.global.delta(header, { roster, farShips, turrets, pickups });
    this.globalBaseline = null;
    for (const [index, contents] of (this.partitioned ? this.partition(everything) : [everything]).entries()) {
      const encoder = this.regions[index]?.encoder ?? new RegionEncoder(index);
      this.regions[index] = { encoder, delta: encoder.delta(contents, roster), baseline: null, shots: [] };
    }
    if (this.partitioned || this.shotRegions.size > 0) this.findCrossings(recent.launches);
    else if (this.crossings.size > 0) this.crossings.clear();
  }

  /** One client's share of the latest snapshot. Whatever it encodes is kept for the next client that needs it. */
  chunksFor(subscription: Subscription): Uint8Array[] {
    const { ships, projectiles } = this.world;
    if (subscription.isFirst) this.globalBaseline ??= this.global.baseline();
    const chunks = [subscription.isFirst ? (this.globalBaseline as Uint8Array) : this.globalDelta];
    for (const index of subscription.regions) {
      const region = this.regions[index] as Region;
      if (subscription.follows(index)) chunks.push(region.delta);
      else {
        region.baseline ??= region.encoder.baseline(inFlight(this.partitioned ? region.shots : projectiles), ships);
        chunks.push(region.baseline);
      }
    }
    for (const crossing of this.crossings.values()) {
      if (!subscription.follows(crossing.to) || subscription.follows(crossing.from)) continue;
      crossing.chunk ??= encodeShots(inFlight(crossing.shots), ships);
      chunks.push(crossing.chunk);
    }
    return chunks;
  }

  /** A beam or laser reaches far from its ship. */
  private regionOfShip({ x, y, rayGrowth }: ShipMotion): number {
    return rayGrowth > 0 ? EVERYWHERE : this.grid.regionAt(x, y);
  }

  private partition(everything: RegionContents): Contents[] {
    const { grid } = this;
    const regions = Array.from(
      { length: grid.count },
      (): Contents => ({
        motions: [],
        creatures: [],
        slowFields: [],
        warnings: [],
        launches: [],
        corrections: [],
        events: [],
      }),
    );
    const region = (index: number): Contents => regions[index] as Contents;
    const at = ({ x, y }: Vec): Contents => region(grid.regionAt(x, y));
    for (const motion of everything.motions) region(this.regionOfShip(motion)).motions.push(motion);
    for (const creature of everything.creatures) at(creature).creatures.push(creature);
    for (const field of everything.slowFields) at(field).slowFields.push(field);
    for (const warning of everything.warnings) at(warning).warnings.push(warning);
    for (const launch of everything.launches) at(launch).launches.push(launch);
    for (const correction of everything.corrections) at(correction).corrections.push(correction);
    for (const event of everything.events) (isForEveryone(event) ? region(EVERYWHERE) : at(event)).events.push(event);
    return regions;
  }

  /** A rough position is always in the ship's true region, so it is never drawn on a screen. */
  private updateFarShips(motions: readonly ShipMotion[]): Entity[] {
    const before = this.farShips;
    this.farShips = new Map();
    for (const motion of motions) {
      const { id, x, y } = motion;
      const region = this.regionOfShip(motion);
      const known = before.get(id);
      const isDue = (this.world.tick + 2 * id) % FAR_SHIP_TICKS === 0;
      const isGood = known?.region === region && length(known.x - x, known.y - y) < MAX_FAR_SHIP_ERROR;
      this.farShips.set(id, isGood && !isDue ? known : { id, x, y, region });
    }
    return [...this.farShips.values()];
  }

  private findCrossings(launches: readonly ShotRecord[]): void {
    const { grid, partitioned, shotRegions: before } = this;
    const regionAt = ({ x, y }: Vec): number => (partitioned ? grid.regionAt(x, y) : EVERYWHERE);
    for (const launch of launches) before.set(launch.id, regionAt(launch));
    this.shotRegions = new Map();
    this.crossings = new Map();
    for (const shot of this.world.projectiles) {
      const from = before.get(shot.id) ?? EVERYWHERE;
      const to = regionAt(shot);
      if (partitioned) this.shotRegions.set(shot.id, to);
      this.regions[to]?.shots.push(shot);
      if (from === to) continue;
      const key = from * grid.count + to;
      const crossing = this.crossings.get(key) ?? { from, to, shots: [], chunk: null };
      this.crossings.set(key, crossing);
      crossing.shots.push(shot);
    }
  }
}
