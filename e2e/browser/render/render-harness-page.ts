// Runs in the browser: the real arena, drawing views that a test supplies, one frame at a time.
import { createArena } from "../../../client/arena/arena.ts";
import { TICK_RATE } from "../../../shared/core/time.ts";
import { runFrame, runFramesUntil } from "./fake-clock.ts";
import { EMPTY_MAP, ship } from "./fixtures.ts";

/** The camera follows the first ship. This one is dead, so it keeps the camera still and isn't drawn. */
const CAMERA_TARGET = ship({ id: 999, alive: false });
const EMPTY_SCENE = {
  creatures: [],
  turrets: [],
  pickups: [],
  slowFields: [],
  warnings: [],
  shots: [],
  rays: [],
  events: [],
};

let view = null;
let map = EMPTY_MAP;
let tick = 0;
const captures = [];
const opening = runFramesUntil(
  createArena(document.body, { nextView: () => view, graphics: { quality: "medium", lessMotion: false } }),
);
const canvas = () => document.querySelector("canvas");

/** The pixels of the frame just drawn, bottom row first. */
function readCanvas() {
  const { width, height } = canvas();
  const gl = canvas().getContext("webgl");
  const rgba = new Uint8Array(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, rgba);
  return { width, height, rgba };
}

function contextEvent(name, cause) {
  return new Promise((resolve) => {
    // The browser finishes its own handling only after every listener has run.
    canvas().addEventListener(name, () => setTimeout(resolve), { once: true });
    cause();
  });
}

const harness = {
  callArena: async (method, ...args) => (await opening)[method](...args),

  async newMatch(changes) {
    await opening;
    map = { ...EMPTY_MAP, ...changes };
  },

  /** Draws each scene as one frame, captures the last, and returns the capture's index. */
  async drawFrames(scenes, seconds) {
    await opening;
    for (const { me = null, ships = [], ...scene } of scenes) {
      tick += seconds * TICK_RATE;
      const status = { mode: "workshop", over: false };
      view = {
        ...EMPTY_SCENE,
        map,
        tick,
        elapsed: seconds,
        status,
        me,
        ships: [CAMERA_TARGET, ...ships, ...(me ? [me] : [])],
        ...scene,
      };
      runFrame(seconds * 1000);
    }
    return captures.push(readCanvas()) - 1;
  },

  /** The colours in a box of the world, as red, green and blue in turn. */
  async readArea(capture, { x, y, width, height }) {
    const arena = await opening;
    const { rgba, ...size } = captures[capture];
    const density = size.width / innerWidth;
    const from = arena.toPage({ x: x - width / 2, y: y - height / 2 });
    const to = arena.toPage({ x: x + width / 2, y: y + height / 2 });
    const colours = [];
    for (let row = Math.round(from.y * density); row < Math.round(to.y * density); row++) {
      for (let column = Math.round(from.x * density); column < Math.round(to.x * density); column++) {
        const at = ((size.height - 1 - row) * size.width + column) * 4;
        colours.push(rgba[at], rgba[at + 1], rgba[at + 2]);
      }
    }
    return btoa(colours.map((byte) => String.fromCharCode(byte)).join(""));
  },

  /** In the canvas's own pixels, from its top left. */
  lastPixel(x, y) {
    const { width, height, rgba } = captures.at(-1);
    const at = ((height - 1 - y) * width + x) * 4;
    return [...rgba.subarray(at, at + 3)];
  },

  async loseContext(scenesWhileLost) {
    const extension = canvas().getContext("webgl").getExtension("WEBGL_lose_context");
    await contextEvent("webglcontextlost", () => extension.loseContext());
    await harness.drawFrames(scenesWhileLost, 0.05);
    await contextEvent("webglcontextrestored", () => extension.restoreContext());
  },
};

Object.assign(window, { harness });
