import type { Difficulty } from "../../content/bots.ts";
import { DIFFICULTY, EMBERS, HOLDOUT, REVIVAL } from "../../content/modes/holdout.ts";
import { TEAMS } from "../../content/sides.ts";
import { TICK_RATE, ticks } from "../../core/time.ts";
import type { Vec } from "../../core/vector.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";
import type { MatchSettings } from "../../match/match-settings.ts";
import type { TimerOverrides } from "../../match/mode-definition.ts";
import type { Pilot, Rules } from "../../match/rules.ts";
import { addShip, removeShip } from "../../sim/lifecycle/spawn-ship.ts";
import { grantChoices, updateOffers } from "../../sim/ships/part-offers.ts";
import { dropEmbers } from "../../sim/ships/pickups.ts";
import { sellValue } from "../../sim/turrets/turret-stats.ts";
import type { Actor, Ship } from "../../sim/world/actors.ts";
import type { Refusal } from "../../sim/world/refusal.ts";
import { type BuildRules, emitCue, type World } from "../../sim/world/world.ts";
import { holdoutBotStrategy } from "./bot-strategy.ts";
import { Economy } from "./economy.ts";
import { IdleTracker } from "./idle-tracker.ts";
import { repairAll, reviveShips, spawnByCore } from "./revival.ts";
import { scaleOf } from "./scaling.ts";
import type { HoldoutStatus } from "./status.ts";
import { waveAt } from "./wave-schedule.ts";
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
  private spawner: WaveSpawner;
  /** They are paid at the next tick, by when the bot whose seat they took has left them its turrets. */
  private newcomers: Ship[] = [];

  constructor(map: ArenaMap, { difficulty, lethalBats }: MatchSettings, timers: TimerOverrides) {
    if (!map.core || map.paths.length === 0)
      throw new Error(`Holdout needs a core and a path, and ${map.name} lacks one.`);
    this.core = map.core;
    this.difficulty = difficulty;
    this.lethalBats = lethalBats;
    this.buildSeconds = timers.buildSeconds ?? HOLDOUT.buildSeconds;
    this.respawnSeconds = timers.respawnSeconds;
    this.spawner = new WaveSpawner(waveAt(1), map, scaleOf(1, 1, difficulty, map.paths.length));
    this.status = {
      mode: "holdout",
      over: false,
      phase: "build",
      wave: 1,
      lastWave: timers.waves ?? HOLDOUT.waves,
      endless: false,
      waveAt: ticks(this.buildSeconds * HOLDOUT.openingShare),
      called: [],
      preview: this.spawner.preview,
      remaining: this.spawner.waiting.length,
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

  private callWave(ship: Ship): Refusal {
    const { phase, over, called } = this.status;
    if (phase !== "build") return over ? "The match is over." : "The wave is already here.";
    if (!called.includes(ship.id)) this.report({ called: [...called, ship.id] });
    return null;
  }

  private playEndless(world: World): Refusal {
    // A second player who asks in the same moment has got what they wanted.
    if (this.status.endless && !this.status.over) return null;
    if (this.status.phase !== "won") return "Endless play opens after a win.";
    this.report({ over: false, endless: true });
    this.beginBuilding(world);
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
    this.report({ coreHealth: Math.max(0, this.status.coreHealth - damage) });
    if (this.status.coreHealth === 0) this.finish(world, "lost");
  }

  update(world: World): void {
    if (this.status.over) return;
    for (const ship of this.newcomers.splice(0)) this.economy.catchUp(world, ship);
    this.idleTracker.observe(world);
    reviveShips(world);
    if (this.status.phase === "build") this.awaitWave(world);
    else this.fight(world);
    updateOffers(world);
  }

  private report(news: Partial<HoldoutStatus>): void {
    this.status = { ...this.status, ...news };
  }

  private teamSize(world: World): number {
    return Math.max(1, this.idleTracker.present(world, HOLDOUT.absentSeconds).length);
  }

  private prepare(world: World): void {
    const { wave } = this.status;
    const scale = scaleOf(wave, this.teamSize(world), this.difficulty, world.map.paths.length);
    this.spawner = new WaveSpawner(waveAt(wave), world.map, scale);
    this.report({ preview: this.spawner.preview, remaining: this.spawner.waiting.length });
  }

  /** Bots have a say only when there are no people, whom they must neither hurry nor delay. */
  private isCalled(world: World): boolean {
    const { called } = this.status;
    if (called.length === 0) return false;
    const people = world.ships.filter(({ bot }) => !bot);
    const present = this.idleTracker.present(world, HOLDOUT.idleSeconds);
    const voters = people.length > 0 ? people : world.ships;
    return (
      voters.some(({ id }) => called.includes(id)) &&
      voters.every((ship) => called.includes(ship.id) || !present.includes(ship))
    );
  }

  private awaitWave(world: World): void {
    if (this.teamSize(world) !== this.spawner.scale.ships) this.prepare(world);
    const early = this.status.waveAt - world.tick;
    if (early > 0 && !this.isCalled(world)) return;
    if (early > 0) this.economy.payEach(world, Math.ceil((early / TICK_RATE) * EMBERS.haste));
    this.report({ phase: "wave", waveAt: world.tick, called: [] });
    emitCue(world, "wave-start", this.core);
  }

  private fight(world: World): void {
    const { wave, lastWave, endless, waveAt: began, coreHealth, coreMaxHealth } = this.status;
    this.spawner.release(world, world.tick - began);
    const remaining = this.spawner.waiting.length + world.warnings.length + world.creatures.length;
    if (remaining !== this.status.remaining) this.report({ remaining });
    if (remaining > 0) return;
    repairAll(world);
    this.economy.closeWave(world);
    if (wave >= lastWave && !endless) {
      this.finish(world, "won");
      return;
    }
    this.report({ coreHealth: Math.min(coreMaxHealth, coreHealth + DIFFICULTY[this.difficulty].repair) });
    this.beginBuilding(world);
    emitCue(world, "wave-clear", this.core);
  }

  private beginBuilding(world: World): void {
    this.report({ phase: "build", wave: this.status.wave + 1, waveAt: world.tick + ticks(this.buildSeconds) });
    for (const ship of world.ships) grantChoices(ship, 1, 1);
    this.prepare(world);
  }

  private finish(world: World, phase: "won" | "lost"): void {
    this.report({ phase, over: true });
    emitCue(world, "match-end", this.core);
  }
}
