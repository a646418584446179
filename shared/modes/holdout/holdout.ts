import { sellValue } from "../../content/turrets.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";
import type { Refusal } from "../../protocol/commands.ts";
import { dropEmbers } from "../../world/pickups.ts";
import { addShip, removeShip, type Ship } from "../../world/ships.ts";
import { TEAMS } from "../../world/sides.ts";
import { TICK_RATE, ticks } from "../../world/time.ts";
import type { Vec } from "../../world/vector.ts";
import { type Actor, cue, type World } from "../../world/world.ts";
import { grantChoices, tendOffers } from "../offers.ts";
import type { Pilot, Rules } from "../rules.ts";
import type { Difficulty, MatchSettings } from "../settings.ts";
import type { HoldoutStatus } from "../status.ts";
import type { Timers } from "../timers.ts";
import { Attendance } from "./attendance.ts";
import { Muster } from "./muster.ts";
import { mendEverything, REVIVAL, spawnByCore, tendWrecks } from "./revival.ts";
import { HARDSHIP, scaleOf } from "./scaling.ts";
import { EMBERS, Treasury } from "./treasury.ts";
import { waveAt } from "./waves.ts";

export const HOLDOUT = {
  coreHealth: 100,
  /** The first wave comes after this share of the usual building time, so that the fight starts at once. */
  openingShare: 0.32,
  /** A call doesn't wait for a ship that has been idle this long, and a wave isn't scaled for one idle that long. */
  idleSeconds: 8,
  absentSeconds: 40,
  /** Enough for a latecomer to fill every slot. */
  mostLateChoices: 7,
};

export class Holdout implements Rules {
  status: HoldoutStatus;
  readonly lethalBats: boolean;
  private readonly core: Vec;
  private readonly difficulty: Difficulty;
  private readonly timers: Timers;
  private readonly attendance = new Attendance();
  private readonly treasury = new Treasury();
  private muster: Muster;
  /** They are paid at the next tick, by when the bot whose seat they took has left them its turrets. */
  private newcomers: Ship[] = [];

  constructor(map: ArenaMap, { difficulty, lethalBats }: MatchSettings, timers: Timers) {
    if (!map.core || map.paths.length === 0)
      throw new Error(`Holdout needs a core and a path, and ${map.name} lacks one.`);
    this.core = map.core;
    this.difficulty = difficulty;
    this.lethalBats = lethalBats;
    this.timers = timers;
    this.muster = new Muster(waveAt(1), map, scaleOf(1, 1, difficulty, map.paths.length));
    this.status = {
      mode: "holdout",
      over: false,
      phase: "build",
      wave: 1,
      lastWave: timers.waves,
      endless: false,
      waveAt: ticks(timers.buildSeconds * HOLDOUT.openingShare),
      called: [],
      preview: this.muster.preview,
      remaining: this.muster.waiting.length,
      coreHealth: HOLDOUT.coreHealth,
      coreMaxHealth: HOLDOUT.coreHealth,
    };
  }

  join(world: World, { name, bot }: Pilot & { bot: boolean }): Ship {
    const ship = addShip(world, { name, side: TEAMS[0], bot });
    ship.embers = EMBERS.starting;
    grantChoices(ship, Math.min(this.status.wave, HOLDOUT.mostLateChoices), 1);
    this.newcomers.push(ship);
    spawnByCore(world, ship);
    return ship;
  }

  leave(world: World, ship: Ship): void {
    removeShip(world, ship);
    this.newcomers = this.newcomers.filter((other) => other !== ship);
    this.report({ called: this.status.called.filter((id) => id !== ship.id) });
  }

  callWave(_: World, ship: Ship): Refusal {
    const { phase, over, called } = this.status;
    if (phase !== "build") return over ? "The match is over." : "The wave is already here.";
    if (!called.includes(ship.id)) this.report({ called: [...called, ship.id] });
    return null;
  }

  playEndless(world: World): Refusal {
    // A second player who asks in the same moment has got what they wanted.
    if (this.status.endless && !this.status.over) return null;
    if (this.status.phase !== "won") return "Endless play opens after a win.";
    this.report({ over: false, endless: true });
    this.beginBuilding(world);
    return null;
  }

  onDeath(world: World, victim: Actor): void {
    if (victim.what === "creature") this.treasury.drop(world, victim, victim.kind);
    if (victim.what === "turret") dropEmbers(world, victim, sellValue(victim.kind, victim.level));
    if (victim.what !== "ship") return;
    const usual = world.ships.length > 1 ? REVIVAL.seconds : REVIVAL.aloneSeconds;
    victim.respawnAt = world.tick + ticks(this.timers.respawnSeconds ?? usual);
  }

  onCoreHit(world: World, damage: number): void {
    if (this.status.over) return;
    this.report({ coreHealth: Math.max(0, this.status.coreHealth - damage) });
    if (this.status.coreHealth === 0) this.finish(world, "lost");
  }

  update(world: World): void {
    if (this.status.over) return;
    for (const ship of this.newcomers.splice(0)) this.treasury.catchUp(world, ship);
    this.attendance.observe(world);
    tendWrecks(world);
    if (this.status.phase === "build") this.awaitWave(world);
    else this.fight(world);
    tendOffers(world);
  }

  private report(news: Partial<HoldoutStatus>): void {
    this.status = { ...this.status, ...news };
  }

  private teamSize(world: World): number {
    return Math.max(1, this.attendance.present(world, HOLDOUT.absentSeconds).length);
  }

  private prepare(world: World): void {
    const { wave } = this.status;
    const scale = scaleOf(wave, this.teamSize(world), this.difficulty, world.map.paths.length);
    this.muster = new Muster(waveAt(wave), world.map, scale);
    this.report({ preview: this.muster.preview, remaining: this.muster.waiting.length });
  }

  /** Bots have a say only when there are no people, whom they must neither hurry nor delay. */
  private isCalled(world: World): boolean {
    const { called } = this.status;
    if (called.length === 0) return false;
    const people = world.ships.filter(({ bot }) => !bot);
    const present = this.attendance.present(world, HOLDOUT.idleSeconds);
    const voters = people.length > 0 ? people : world.ships;
    return (
      voters.some(({ id }) => called.includes(id)) &&
      voters.every((ship) => called.includes(ship.id) || !present.includes(ship))
    );
  }

  private awaitWave(world: World): void {
    if (this.teamSize(world) !== this.muster.scale.ships) this.prepare(world);
    const early = this.status.waveAt - world.tick;
    if (early > 0 && !this.isCalled(world)) return;
    if (early > 0) this.treasury.payEach(world, Math.ceil((early / TICK_RATE) * EMBERS.haste));
    this.report({ phase: "wave", waveAt: world.tick, called: [] });
    cue(world, "wave-start", this.core);
  }

  private fight(world: World): void {
    const { wave, lastWave, endless, waveAt: began, coreHealth, coreMaxHealth } = this.status;
    this.muster.release(world, world.tick - began);
    const remaining = this.muster.waiting.length + world.warnings.length + world.creatures.length;
    if (remaining !== this.status.remaining) this.report({ remaining });
    if (remaining > 0) return;
    mendEverything(world);
    this.treasury.closeWave(world);
    if (wave >= lastWave && !endless) {
      this.finish(world, "won");
      return;
    }
    this.report({ coreHealth: Math.min(coreMaxHealth, coreHealth + HARDSHIP[this.difficulty].repair) });
    this.beginBuilding(world);
    cue(world, "wave-clear", this.core);
  }

  private beginBuilding(world: World): void {
    this.report({ phase: "build", wave: this.status.wave + 1, waveAt: world.tick + ticks(this.timers.buildSeconds) });
    for (const ship of world.ships) grantChoices(ship, 1, 1);
    this.prepare(world);
  }

  private finish(world: World, phase: "won" | "lost"): void {
    this.report({ phase, over: true });
    cue(world, "match-end", this.core);
  }
}
