// Runs in the game's page before the game does. Software WebGL is too slow to draw a fight smoothly at this size,
// so the game runs unseen until the shutter finds a livelier moment than any so far, draws that one, and holds it.
import type { View } from "../client/match/view.ts";
import type { Vec } from "../shared/core/vector.ts";

type Seen = Pick<View, "shots" | "rays" | "events" | "creatures"> & {
  me: string;
  ships: (Vec & { id: string; alive: boolean; side: number })[];
  camera: { left: number; top: number; width: number; height: number };
};

declare global {
  interface Window {
    emberdeep?: { view(): Seen | null };
    shutter: {
      /** Resolves true with a picture held, or false when time has run out first. */
      open(waitMs: number): Promise<boolean>;
      release(): void;
      /** The direction of the nearest enemy. */
      threat(): number;
    };
  }
}

export function installShutter(): void {
  const { drawElements } = WebGLRenderingContext.prototype;
  const nextFrame = requestAnimationFrame.bind(window);
  const lastAt = { exploded: 0, died: 0, hurt: 0 };
  let drawing = true;
  let held: FrameRequestCallback[] | null = null;
  let best = 0;

  WebGLRenderingContext.prototype.drawElements = function (...args): void {
    if (drawing) drawElements.apply(this, args);
  };
  window.requestAnimationFrame = (callback) => nextFrame((now) => (held ? held.push(callback) : callback(now)));

  function liveliness(now: number): number {
    const view = window.emberdeep?.view();
    // On the first screen there is no view to judge, and any moment will do.
    if (!view) return 1;
    const { left, top, width, height } = view.camera;
    const inView = ({ x, y }: Vec): boolean =>
      Math.abs(x - left - width / 2) < width * 0.42 && Math.abs(y - top - height / 2) < height * 0.38;
    for (const event of view.events.filter(inView)) {
      if (event.type === "exploded" || (event.type === "died" && now - lastAt.died > 900)) lastAt[event.type] = now;
      if (event.type === "hurt" && String(event.target) === view.me) lastAt.hurt = now;
    }
    const aged = (since: number, from: number, to: number): number => Number(now - since > from && now - since < to);
    // Clear of the turret bar, wings and all.
    const bosses = view.creatures.filter(
      (creature) => creature.kind === "brood-mother" && inView(creature) && creature.y < top + height * 0.7,
    ).length;
    return (
      view.ships.filter((ship) => ship.alive && inView(ship)).length * 3 +
      Math.min(2, view.rays.filter(({ points }) => points.some(inView)).length) * 5 +
      Math.min(44, view.shots.filter(inView).length) * 0.5 +
      Math.min(8, view.creatures.filter(inView).length) * 1.5 +
      bosses * 20 +
      (aged(lastAt.exploded, 70, 170) + aged(lastAt.died, 400, 800) - aged(lastAt.hurt, -1, 250)) * 9
    );
  }

  window.shutter = {
    async open(waitMs) {
      drawing = false;
      const began = performance.now();
      for (let now = began; now < began + waitMs; now = await new Promise(nextFrame)) {
        const score = liveliness(now);
        // Trails take a moment to grow back after a picture was held.
        if (score <= best || now < began + 1500) continue;
        best = score;
        drawing = true;
        await new Promise(nextFrame);
        held = [];
        return true;
      }
      return false;
    },
    release() {
      const waiting = held ?? [];
      held = null;
      drawing = false;
      for (const callback of waiting) requestAnimationFrame(callback);
    },
    threat() {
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
