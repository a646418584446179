import type { Difficulty } from "../../content/bots.ts";
import { DIFFICULTY, EMBERS, HOLDOUT, REVIVAL } from "../../content/modes/holdout.ts";
import { TEAMS } from "../../content/sides.ts";
import { TICK_RATE, ticks } from "../../core/time.ts";
import type { Vec } from "../../core/vector.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";
import type { MatchSettings } from "../../match/match-settings.ts";
import type { TimerOverrides } from "../../match/mode-definition.ts";
import type { Pilot, Rules } from "../../match/rules.ts";
import { addShip } from "../../sim/lifecycle/spawn-ship.ts";
import { grantChoices, updateOffers } from "../../sim/ships/part-offers.ts";
import { dropEmbers } from "../../sim/ships/pickups.ts";
import { turretsOf } from "../../sim/turrets/ownership.ts";
import { sellValue } from "../../sim/turrets/turret-stats.ts";
import type { Actor, Ship } from "../../sim/world/actors.ts";
import type { Refusal } from "../../sim/world/refusal.ts";
import { type BuildRules, emitCue, type World } from "../../sim/world/world.ts";
import { holdoutBotStrategy } from "./bot-strategy.ts";
import { Economy } from "./economy.ts";
import { IdleTracker } from "./idle-tracker.ts";
import { repairAll, reviveShips } from "./revival.ts";
import { scaleOf } from "./scaling.ts";
import { Seats } from "./seats.ts";
import type { HoldoutStatus } from "./status.ts";
import { waveByNumber } from "./wave-schedule.ts";
import { WaveSpawner } from "./wave-spawner.ts";

export const HOLDOUT_BUILD_RULES: BuildRules = { turretsPerShip: Number.POSITIVE_INFINITY, keepPathsClear: true };

export class Holdout implements Rules {
  status: HoldoutStatus;
  readonly lethalBats: boolean;
  readonly buildRules = HOLDOUT_BUILD_RULES;
  readonly botStrategy = holdoutBotStrategy((ship) => this.callWave(ship));
  readonly commands: Rules["commands"] = new Map([
    ["call-wave", (_: World, ship: Ship) => this.callWave(ship)],
    ["play-endless", (world: World) => this.playEndless(world)],
  ]);
  private readonly core: Vec;
  private readonly difficulty: Difficulty;
  private readonly buildSeconds: number;
  private readonly respawnSeconds: number | undefined;
  private readonly idleTracker = new IdleTracker();
  private readonly economy = new Economy();
  private readonly seats = new Seats(this.economy.earnings);
  private spawner: WaveSpawner;

  constructor(map: ArenaMap, { difficulty, lethalBats }: MatchSettings, timers: TimerOverrides) {
    if (!map.core || map.paths.length === 0)
      throw new Error(`Holdout needs a core and a path, and ${map.name} lacks one.`);
    this.core = map.core;
    this.difficulty = difficulty;
    this.lethalBats = lethalBats;
    this.buildSeconds = timers.buildSeconds ?? HOLDOUT.buildSeconds;
    this.respawnSeconds = timers.respawnSeconds;
    this.spawner = new WaveSpawner(waveByNumber(1), map, scaleOf(1, 1, difficulty, map.paths.length));
    this.status = {
      mode: "holdout",
      over: false,
      phase: "build",
      wave: 1,
      lastWave: timers.waves ?? HOLDOUT.waves,
      endless: false,
      waveAt: ticks(this.buildSeconds * HOLDOUT.firstBreak.longest),
      called: [],
      preview: this.spawner.preview,
      remaining: this.spawner.pending.length,
      coreHealth: HOLDOUT.coreHealth,
      coreMaxHealth: HOLDOUT.coreHealth,
    };
  }

  join(world: World, { name, bot }: Pilot & { bot: boolean }): Ship {
    const ship = addShip(world, { name, side: TEAMS[0], bot });

    grantChoices(ship, Math.min(this.status.wave, HOLDOUT.maxLateChoices), HOLDOUT.rerollsPerChoice);
    this.seats.take(world, ship);
    return ship;
  }

  leave(world: World, ship: Ship): void {
    this.seats.vacate(world, ship);
    this.updateStatus({ called: this.status.called.filter((id) => id !== ship.id) });
  }

  private callWave(ship: Ship): Refusal {
    const { phase, over, called } = this.status;
    if (phase !== "build") return over ? "match-over" : "mode.holdout.wave-here";
    if (!called.includes(ship.id)) this.updateStatus({ called: [...called, ship.id] });
    return null;
  }

  private playEndless(world: World): Refusal {
    // Not an error: two players may ask at the same time.
    if (this.status.endless && !this.status.over) return null;
    if (this.status.phase !== "won") return "mode.holdout.win-first";
    this.updateStatus({ over: false, endless: true });
    this.beginBuildPhase(world);
    return null;
  }

  onDeath(world: World, victim: Actor): void {
    if (victim.actorType === "creature") this.economy.drop(world, victim, victim.kind);
    if (victim.actorType === "turret") dropEmbers(world, victim, sellValue(victim.kind, victim.level));
    if (victim.actorType !== "ship") return;
    const usual = world.ships.length > 1 ? REVIVAL.seconds : REVIVAL.aloneSeconds;
    victim.respawnAt = world.tick + ticks(this.respawnSeconds ?? usual);
  }

  onCoreHit(world: World, damage: number): void {
    if (this.status.over) return;
    this.updateStatus({ coreHealth: Math.max(0, this.status.coreHealth - damage) });
    if (this.status.coreHealth === 0) this.finish(world, "lost");
  }

  update(world: World): void {
    if (this.status.over) return;

    this.idleTracker.observe(world);
    reviveShips(world);
    if (this.status.phase === "build") this.updateBuildPhase(world);
    else this.updateWavePhase(world);
    updateOffers(world);
  }

  private updateStatus(changes: Partial<HoldoutStatus>): void {
    this.status = { ...this.status, ...changes };
  }

  private teamSize(world: World): number {
    return Math.max(1, this.idleTracker.activeShips(world, HOLDOUT.absentSeconds).length);
  }

  private prepareWave(world: World): void {
    const { wave } = this.status;
    const scale = scaleOf(wave, this.teamSize(world), this.difficulty, world.map.paths.length);
    this.spawner = new WaveSpawner(waveByNumber(wave), world.map, scale);
    this.updateStatus({ preview: this.spawner.preview, remaining: this.spawner.pending.length });
  }

  /** Whether every active player has called the wave. Bots vote only when there are no humans. */
  private isCalled(world: World): boolean {
    const { called } = this.status;
    if (called.length === 0) return false;
    const people = world.ships.filter(({ bot }) => !bot);
    const present = this.idleTracker.activeShips(world, HOLDOUT.idleSeconds);
    const voters = people.length > 0 ? people : world.ships;
    return (
      voters.some(({ id }) => called.includes(id)) &&
      voters.every((ship) => called.includes(ship.id) || !present.includes(ship))
    );
  }

  private shortenFirstBreak(world: World): void {
    const isPrepared = (ship: Ship): boolean => ship.offer.length === 0 && turretsOf(world, ship).length > 0;
    if (!world.ships.every((ship) => ship.bot || isPrepared(ship))) return;
    const { shortest, notice } = HOLDOUT.firstBreak;
    const waveAt = Math.max(ticks(this.buildSeconds * shortest), world.tick + ticks(this.buildSeconds * notice));
    if (waveAt < this.status.waveAt) this.updateStatus({ waveAt });
  }

  private updateBuildPhase(world: World): void {
    if (this.status.wave === 1) this.shortenFirstBreak(world);
    if (this.teamSize(world) !== this.spawner.scale.ships) this.prepareWave(world);
    const ticksLeft = this.status.waveAt - world.tick;
    if (ticksLeft > 0 && !this.isCalled(world)) return;
    if (ticksLeft > 0) this.economy.payEach(world, Math.ceil((ticksLeft / TICK_RATE) * EMBERS.perSecondSkipped));
    this.updateStatus({ phase: "wave", waveAt: world.tick, called: [] });
    emitCue(world, "wave-start", this.core);
  }

  private updateWavePhase(world: World): void {
    const { wave, lastWave, endless, waveAt: began, coreHealth, coreMaxHealth } = this.status;
    this.spawner.spawnDue(world, world.tick - began);
    const remaining = this.spawner.pending.length + world.warnings.length + world.creatures.length;
    if (remaining !== this.status.remaining) this.updateStatus({ remaining });
    if (remaining > 0) return;
    repairAll(world);
    this.updateStatus({ coreHealth: Math.min(coreMaxHealth, coreHealth + DIFFICULTY[this.difficulty].repair) });
    this.economy.payForWave(world);
    if (wave >= lastWave && !endless) {
      this.finish(world, "won");
      return;
    }

    this.beginBuildPhase(world);
    emitCue(world, "wave-clear", this.core);
  }

  private beginBuildPhase(world: World): void {
    this.updateStatus({ phase: "build", wave: this.status.wave + 1, waveAt: world.tick + ticks(this.buildSeconds) });
    for (const ship of world.ships) grantChoices(ship, 1, HOLDOUT.rerollsPerChoice);
    this.prepareWave(world);
  }

  private finish(world: World, phase: "won" | "lost"): void {
    this.updateStatus({ phase, over: true });
    emitCue(world, "match-end", this.core);
  }
}
