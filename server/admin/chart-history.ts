import type { Presence } from "colyseus";
import type { ChartPoint } from "../../shared/protocol/admin/api.ts";
import { CHART } from "../../shared/protocol/admin/limits.ts";
import { matchMaker } from "../core/colyseus.ts";
import type { Metrics } from "../core/metrics.ts";

/** A point is shown after this long, when every process's sample has arrived. */
const SETTLE_MS = 500;

/** Since the process started, or within one step. */
interface Counts {
  ticks: number;
  tickSeconds: number;
  bytes: number;
}

type Sample = Counts & { at: number; players: number };

/** Every process sends the others a sample at each step, so any of them can chart the whole cluster. */
export class ChartHistory {
  readonly #metrics: Metrics;
  readonly #presence: Presence;
  readonly #channel: string;
  /** The sum of all processes' samples, by time. */
  readonly #totals = new Map<number, Sample>();
  #before: Counts = { ticks: 0, tickSeconds: 0, bytes: 0 };
  #timer: NodeJS.Timeout | undefined;

  /** Redis's channels are shared by all of its databases, so `clusterId` keeps two clusters apart. */
  constructor(metrics: Metrics, presence: Presence, clusterId: string) {
    this.#metrics = metrics;
    this.#presence = presence;
    this.#channel = `emberdeep:samples:${clusterId}`;
  }

  get points(): ChartPoint[] {
    return [...this.#totals.values()]
      .filter(({ at }) => at + SETTLE_MS < Date.now())
      .sort((a, b) => a.at - b.at)
      .map(({ at, players, ticks, tickSeconds, bytes }) => ({
        ...{ at, players },
        tickMs: ticks && Number(((1000 * tickSeconds) / ticks).toFixed(3)),
        kBps: Number((bytes / CHART.stepMs).toFixed(1)),
      }));
  }

  async start(): Promise<void> {
    await this.#presence.subscribe(this.#channel, ({ from, sample }: { from: string; sample: Sample }) => {
      if (from !== matchMaker.processId) this.#add(sample);
    });
    this.#schedule(0);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  /** Steps fall on the wall clock, so that the processes' samples line up. */
  #schedule(lastAt: number): void {
    const at = (Math.floor(Date.now() / CHART.stepMs) + 1) * CHART.stepMs;
    this.#timer = setTimeout(() => {
      // A timer can fire just before its time.
      if (at !== lastAt) void this.#sample(at);
      this.#schedule(at);
    }, at - Date.now()).unref();
  }

  async #sample(at: number): Promise<void> {
    const read = async (metric: string, series?: string): Promise<number> => {
      const values: { value: number; metricName?: string }[] =
        (await this.#metrics.registry.getSingleMetric(metric)?.get())?.values ?? [];
      return values.find(({ metricName }) => !series || metricName === `${metric}_${series}`)?.value ?? 0;
    };
    const [before, now] = [
      this.#before,
      {
        ticks: await read("emberdeep_tick_seconds", "count"),
        tickSeconds: await read("emberdeep_tick_seconds", "sum"),
        bytes: (await read("emberdeep_sent_bytes_total")) + (await read("emberdeep_received_bytes_total")),
      },
    ];
    this.#before = now;
    const sample = {
      ...{ at, players: await read("emberdeep_players"), ticks: now.ticks - before.ticks },
      ...{ tickSeconds: now.tickSeconds - before.tickSeconds, bytes: now.bytes - before.bytes },
    };
    this.#add(sample);
    void this.#presence.publish(this.#channel, { from: matchMaker.processId, sample });
  }

  #add(sample: Sample): void {
    const total = this.#totals.get(sample.at);
    if (!total) this.#totals.set(sample.at, { ...sample });
    else for (const field of ["players", "ticks", "tickSeconds", "bytes"] as const) total[field] += sample[field];
    for (const at of this.#totals.keys())
      if (Math.abs(Date.now() - at) > CHART.minutes * 60_000) this.#totals.delete(at);
  }
}
