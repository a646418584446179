// The part of the client benchmark that runs in the browser.

import { createArena } from "../../client/arena/arena.ts";
import { Camera } from "../../client/drawing/camera.ts";
import { BURN_EDGE_WIDTH } from "../../client/effects/burn-masks.ts";
import { thresholdAt } from "../../client/effects/dissolves.ts";
import { emissionPoints, packPoints } from "../../client/effects/emission.ts";
import { LocalMatch } from "../../client/match/local-match.ts";
import type { MatchSource, View } from "../../client/match/view.ts";
import { RemoteMatch } from "../../client/net/remote-match.ts";
import { openEmberHarness } from "../../e2e/browser/render/ember-harness.ts";
import { fakeNowMs, runFrame, runFramesUntil } from "../../e2e/browser/render/fake-clock.ts";
import { MatchReplicator } from "../../server/replication/match-replicator.ts";
import { DT, TICK_MS } from "../../shared/core/time.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { idle } from "../../shared/sim/world/input.ts";
import { createStorm } from "../scenes/storm.ts";

const STORM_WARM_UP_TICKS = 300;
const DISSOLVES = 50;

const glCalls = {
  drawElements: 0,
  drawArrays: 0,
  createTexture: 0,
  deleteTexture: 0,
  createBuffer: 0,
  deleteBuffer: 0,
};
for (const name of Object.keys(glCalls) as (keyof typeof glCalls)[]) {
  const original = WebGLRenderingContext.prototype[name];
  WebGLRenderingContext.prototype[name] = function (this: WebGLRenderingContext, ...args: unknown[]) {
    glCalls[name]++;
    return Reflect.apply(original, this, args);
  };
}

let source: MatchSource | null = null;
let view: View | null = null;
let viewMs = 0;
const arenaReady = runFramesUntil(
  createArena(document.body, {
    graphics: { quality: "medium", lessMotion: false },
    nextView(nowMs) {
      viewMs = timed(() => {
        view = source?.frame(nowMs, idle()) ?? null;
      });
      return view;
    },
  }),
);

function timed(work: () => void): number {
  const began = performance.now();
  work();
  return performance.now() - began;
}

/** Software WebGL would otherwise fall behind, and its backlog would be timed as script. */
function waitForGpu(): void {
  const gl = document.querySelector("canvas")?.getContext("webgl");
  gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
}

/** The packets that a player receives before each frame. Recorded first, so that the server's garbage isn't timed. */
function recordStorm(frames: number): { map: ArenaMap; arrivals: Uint8Array[][] } {
  const match = createStorm();
  for (let tick = 0; tick < STORM_WARM_UP_TICKS; tick++) match.advance(new Map());
  const { map, ships } = match.world;
  const host = new MatchReplicator(match);
  const inbox: Uint8Array[] = [];
  let nowMs = 0;
  const remote = new RemoteMatch({ map, send: (bytes) => host.receive("me", bytes, nowMs), command: async () => null });
  host.connect("me", ships.at(-1)?.id ?? 0, { send: (bytes) => inbox.push(bytes.slice()), roundTripMs: () => 0 });
  const arrivals = Array.from({ length: frames }, () => {
    host.tick(nowMs);
    for (const bytes of inbox) remote.receive(bytes, nowMs);
    nowMs += TICK_MS;
    remote.frame(nowMs, idle());
    return inbox.splice(0);
  });
  return { map, arrivals };
}

/** Times each frame of the storm on the client: decoding snapshots, building the view and drawing it. */
async function storm(frames: number) {
  const arena = await arenaReady;
  const { map, arrivals } = recordStorm(frames);
  const remote = new RemoteMatch({ map, send: () => {}, command: async () => null });
  source = remote;

  // A player's camera shows less than half of this map, so fix the camera and make it cover the left half.
  const { camera } = arena as unknown as { camera: Camera };
  camera.update = () => Object.assign(camera.area, { left: 0, top: 0, width: map.width / 2, height: map.height });

  const samples = arrivals.map((arrived, frame) => {
    if (frame === frames - 1) arena.setGraphics({ quality: "high", lessMotion: false });
    const drawsBefore = glCalls.drawElements + glCalls.drawArrays;
    const readMs = timed(() => {
      for (const bytes of arrived) remote.receive(bytes, fakeNowMs());
    });
    const frameMs = timed(() => runFrame(TICK_MS));
    waitForGpu();
    const countOnScreen = (entities: View["shots" | "creatures"] = []): number =>
      entities.filter((it) => camera.sees(it, 0)).length;
    return {
      netMs: readMs + viewMs,
      drawMs: frameMs - viewMs,
      drawCalls: glCalls.drawElements + glCalls.drawArrays - drawsBefore,
      shots: view?.shots.length ?? 0,
      shotsOnScreen: countOnScreen(view?.shots),
      creaturesOnScreen: countOnScreen(view?.creatures),
      rays: view?.rays.length ?? 0,
    };
  });
  camera.update = Camera.prototype.update;
  camera.fit(innerWidth / innerHeight);
  arena.setGraphics({ quality: "medium", lessMotion: false });
  return samples;
}

/** Shows some seconds of a new bot match, and returns how many textures and buffers then exist. */
async function match(map: ArenaMap, seed: number, frames: number) {
  await arenaReady;
  const mode = map.modes[0] ?? "brawl";
  const settings = { mode, map: map.id, teams: false, fillTo: 8, difficulty: "hard", lethalBats: false } as const;
  const bots = createMatch({ map, settings, seed });
  for (let tick = 0; tick < 900; tick++) bots.advance(new Map());
  source = new LocalMatch(bots, 0);
  for (let frame = 0; frame < frames; frame++) runFrame(200);
  source = null;
  runFrame();
  waitForGpu();
  return {
    textures: glCalls.createTexture - glCalls.deleteTexture,
    buffers: glCalls.createBuffer - glCalls.deleteBuffer,
  };
}

/** Script time for each frame of 50 dissolves: as the game draws them, and with every mask read back in each frame. */
async function dissolves(rounds: number) {
  const rig = await openEmberHarness(0.25);
  const { context } = rig;
  const frames = [...context.sprites.ships.values()];
  const poses = Array.from({ length: DISSOLVES }, (_, index) => ({
    ...{ x: (index % 10) * 140 - 630, y: Math.floor(index / 10) * 140 - 280, angle: index, scale: 1, flip: false },
    frame: frames[index % frames.length] as (typeof frames)[number],
  }));
  const timeDissolves = (readEachMask: boolean): number[] => {
    const burning = rig.reset();
    for (const pose of poses) burning.add(pose, 1);
    return Array.from({ length: 59 }, (_, step) => {
      const ms = timed(() => {
        const threshold = thresholdAt((step + 1) * DT);
        for (const { frame } of readEachMask ? poses : []) {
          const mask = rig.masks.read(frame, threshold, threshold + BURN_EDGE_WIDTH);
          packPoints(emissionPoints(mask, { x: frame.width / 2, y: frame.height / 2 }));
        }
        context.clear();
        context.clock.advance(DT);
        burning.draw();
        rig.drawEmbers();
        rig.drawBodies();
      });
      rig.read(1, 1);
      return ms;
    });
  };
  timeDissolves(false);
  const all = (readEachMask: boolean): number[] =>
    Array.from({ length: rounds }, () => timeDissolves(readEachMask)).flat();
  return { count: poses.length, ours: all(false), readingEachFrame: all(true) };
}

const bench = { storm, match, dissolves };
export type BenchPage = typeof bench;
Object.assign(window, { bench });
