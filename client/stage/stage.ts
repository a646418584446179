import { type Intent, idle } from "../../shared/sim/world/input.ts";
import type { Arena, createArena } from "../arena/arena.ts";
import type { Graphics } from "../arena/quality.ts";
import { Sound } from "../audio/sound.ts";
import { Controls } from "../input/controls.ts";
import { Devices } from "../input/devices.ts";
import type { MatchSource, View } from "../match/view.ts";
import type { SettingsStore } from "../settings/settings.ts";

type FrameListener = (view: View | null, nowMs: number) => void;

/** The page's one loop: devices → Intent → the match → View → arena, sound and HUD. */
export class Stage {
  readonly settings: SettingsStore;
  readonly controls: Controls;
  readonly devices: Devices;
  readonly sound = new Sound();
  /** The latest frame of the match being played or watched. */
  view: View | null = null;
  /** What the player asked of their ship in that frame. */
  intent: Intent = idle();
  /** Drawn behind the menus while there is no match. */
  backdrop: MatchSource | null = null;

  #arena: Arena | null = null;
  #source: MatchSource | null = null;
  readonly #surface: HTMLElement;
  readonly #listeners = new Set<FrameListener>();
  readonly #systemMotion = matchMedia("(prefers-reduced-motion: reduce)");

  constructor(settings: SettingsStore, surface: HTMLElement) {
    this.settings = settings;
    this.#surface = surface;
    const device = matchMedia("(pointer: coarse)").matches ? "touch" : "keyboard";
    this.controls = new Controls(() => settings.value.bindings, device);
    this.devices = new Devices(this.controls, surface);
    // Browsers allow sound only from within a gesture.
    for (const gesture of ["pointerup", "keydown"]) addEventListener(gesture, () => this.sound.unlock());
    addEventListener("click", ({ target }) => {
      if (target instanceof Element && target.closest("button, [type=radio]")) this.sound.cue("click");
    });
  }

  /** Rejects with a sentence for the player where the browser cannot draw the game. */
  async open(create: typeof createArena): Promise<void> {
    this.#arena = await create(this.#surface, { nextView: (nowMs) => this.#frame(nowMs), graphics: this.graphics });
    const apply = (): void => this.#applySettings();
    this.settings.subscribe(apply);
    this.controls.device.subscribe(apply);
    this.#systemMotion.addEventListener("change", apply);
    apply();
  }

  get arena(): Arena {
    if (!this.#arena) throw new Error("The stage has not been opened.");
    return this.#arena;
  }

  get graphics(): Graphics {
    const { quality, motion } = this.settings.value;
    return { quality, lessMotion: motion === "system" ? this.#systemMotion.matches : motion === "less" };
  }

  /** Puts a match on screen until the returned function is called. `playing` takes the devices from the menus. */
  show(source: MatchSource, playing: boolean): () => void {
    this.#source = source;
    this.devices.playing = playing;
    return () => {
      if (this.#source !== source) return;
      this.#source = null;
      this.view = null;
      this.devices.playing = false;
    };
  }

  /** Returns the way to stop listening. */
  onFrame(listener: FrameListener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  #frame(nowMs: number): View | null {
    if (!this.#arena) return null;
    this.devices.poll(nowMs);
    const me = this.view?.me;
    const intent = this.controls.intent(me ? this.#arena.toPage(me) : null);
    this.intent = intent;
    this.view = this.#source?.frame(nowMs, intent) ?? null;
    if (this.view)
      this.sound.play(this.view, this.view.me ?? this.#arena.toWorld({ x: innerWidth / 2, y: innerHeight / 2 }));
    for (const listener of this.#listeners) listener(this.view, nowMs);
    return this.#source ? this.view : (this.backdrop?.frame(nowMs, intent) ?? null);
  }

  #applySettings(): void {
    const { graphics } = this;
    this.arena.setGraphics(graphics);
    this.sound.volume = this.settings.value.volume;
    const { dataset } = document.documentElement;
    dataset.motion = graphics.lessMotion ? "less" : "full";
    dataset.device = this.controls.device.value;
  }
}
