// Runs in the page before the game loads. Software WebGL is too slow to draw a fight smoothly at this size, so drawing
// is off until a frame has a higher action score than any before. That frame is drawn, and the game is frozen on it.
import type { View } from "../../client/match/view.ts";
import type { Vec } from "../../shared/core/vector.ts";

type DebugView = Pick<View, "shots" | "rays" | "events" | "creatures"> & {
  me: string;
  ships: (Vec & { id: string; alive: boolean; side: number })[];
  camera: { left: number; top: number; width: number; height: number };
};

declare global {
  interface Window {
    emberdeep?: { view(): DebugView | null };
    frameCapture: {
      /** Resolves true when frozen on a better frame, or false on timeout. */
      freezeOnBetterFrame(waitMs: number): Promise<boolean>;
      resume(): void;
      /** The direction of the nearest enemy. */
      enemyAngle(): number;
    };
  }
}

export function installFrameCapture(): void {
  const { drawElements } = WebGLRenderingContext.prototype;
  const nextFrame = requestAnimationFrame.bind(window);
  const lastAt = { exploded: 0, died: 0, hurt: 0 };
  let drawing = true;
  let frozenCallbacks: FrameRequestCallback[] | null = null;
  let best = 0;

  WebGLRenderingContext.prototype.drawElements = function (...args): void {
    if (drawing) drawElements.apply(this, args);
  };
  window.requestAnimationFrame = (callback) =>
    nextFrame((now) => (frozenCallbacks ? frozenCallbacks.push(callback) : callback(now)));

  function actionScore(now: number): number {
    const view = window.emberdeep?.view();
    // The first screen has no view to score, so any frame is accepted.
    if (!view) return 1;
    const { left, top, width, height } = view.camera;
    const inView = ({ x, y }: Vec): boolean =>
      Math.abs(x - left - width / 2) < width * 0.42 && Math.abs(y - top - height / 2) < height * 0.38;
    for (const event of view.events.filter(inView)) {
      if (event.type === "exploded" || (event.type === "died" && now - lastAt.died > 900)) lastAt[event.type] = now;
      if (event.type === "hurt" && String(event.target) === view.me) lastAt.hurt = now;
    }
    const ageBetween = (since: number, from: number, to: number): number =>
      Number(now - since > from && now - since < to);
    // Count a boss only if all of it is above the turret bar.
    const bosses = view.creatures.filter(
      (creature) => creature.kind === "brood-mother" && inView(creature) && creature.y < top + height * 0.7,
    ).length;
    return (
      view.ships.filter((ship) => ship.alive && inView(ship)).length * 3 +
      Math.min(2, view.rays.filter(({ points }) => points.some(inView)).length) * 5 +
      Math.min(44, view.shots.filter(inView).length) * 0.5 +
      Math.min(8, view.creatures.filter(inView).length) * 1.5 +
      bosses * 20 +
      (ageBetween(lastAt.exploded, 70, 170) + ageBetween(lastAt.died, 400, 800) - ageBetween(lastAt.hurt, -1, 250)) * 9
    );
  }

  window.frameCapture = {
    async freezeOnBetterFrame(waitMs) {
      drawing = false;
      const began = performance.now();
      for (let now = began; now < began + waitMs; now = await new Promise(nextFrame)) {
        const score = actionScore(now);
        // Trails need time to reappear after a freeze.
        if (score <= best || now < began + 1500) continue;
        best = score;
        drawing = true;
        await new Promise(nextFrame);
        frozenCallbacks = [];
        return true;
      }
      return false;
    },
    resume() {
      const waiting = frozenCallbacks ?? [];
      frozenCallbacks = null;
      drawing = false;
      for (const callback of waiting) requestAnimationFrame(callback);
    },
    enemyAngle() {
      const view = window.emberdeep?.view();
      const me = view?.ships.find(({ id }) => id === view.me);
      if (!view || !me) return 0;
      const gap = ({ x, y }: Vec): number => Math.hypot(x - me.x, y - me.y);
      const enemies = [...view.creatures, ...view.ships.filter(({ alive, side }) => alive && side !== me.side)];
      const nearest = enemies.sort((a, b) => gap(a) - gap(b))[0] ?? me;
      return Math.atan2(nearest.y - me.y, nearest.x - me.x);
    },
  };
}
