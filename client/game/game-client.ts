import { type Intent, idle } from "../../shared/sim/world/input.ts";
import type { Arena, createArena } from "../arena/arena.ts";
import type { GraphicsSettings } from "../arena/quality.ts";
import { AudioEngine } from "../audio/audio-engine.ts";
import { Controls } from "../input/controls.ts";
import { DeviceListener } from "../input/device-listener.ts";
import type { MatchSource, View } from "../match/view.ts";
import type { SettingsStore } from "../settings/settings.ts";

import { ScreenWakeLock } from "./wake-lock.ts";

type FrameListener = (view: View | null, nowMs: number) => void;

/** Owns the input, sound and arena, and runs the game loop: devices → Intent → match → View → arena, sound and HUD. */
export class GameClient {
  readonly settings: SettingsStore;
  readonly controls: Controls;
  readonly devices: DeviceListener;
  readonly sound = new AudioEngine();
  /** The latest frame of the match being played or watched. */
  view: View | null = null;
  /** The player's input in that frame. */
  intent: Intent = idle();
  /** Drawn behind the menus while there is no match. */
  attractMatch: MatchSource | null = null;

  #arena: Arena | null = null;
  #source: MatchSource | null = null;
  readonly #surface: HTMLElement;
  readonly #listeners = new Set<FrameListener>();
  readonly #wakeLock = new ScreenWakeLock(navigator.wakeLock);
  readonly #systemMotion = matchMedia("(prefers-reduced-motion: reduce)");

  constructor(settings: SettingsStore, surface: HTMLElement) {
    this.settings = settings;
    this.#surface = surface;
    const device = matchMedia("(pointer: coarse)").matches ? "touch" : "keyboard";
    this.controls = new Controls(() => settings.value.bindings, device);
    this.devices = new DeviceListener(this.controls, surface);
    // Browsers allow audio to start only during a user gesture.
    for (const gesture of ["pointerup", "keydown"]) addEventListener(gesture, () => this.sound.unlock());
    document.addEventListener("visibilitychange", () => this.#wakeLock.set(false));
    addEventListener("click", ({ target }) => {
      if (target instanceof Element && target.closest("button, [type=radio]")) this.sound.cue("click");
    });
  }

  /** Rejects with a message for the player if the browser cannot render the game. */
  async start(create: typeof createArena): Promise<void> {
    this.#arena = await create(this.#surface, { nextView: (nowMs) => this.#frame(nowMs), graphics: this.graphics });
    const apply = (): void => this.#applySettings();
    this.settings.subscribe(apply);
    this.controls.device.subscribe(apply);
    this.#systemMotion.addEventListener("change", apply);
    apply();
  }

  get arena(): Arena {
    if (!this.#arena) throw new Error("The game client has not been started.");
    return this.#arena;
  }

  get graphics(): GraphicsSettings {
    const { quality, motion } = this.settings.value;
    return { quality, lessMotion: motion === "system" ? this.#systemMotion.matches : motion === "less" };
  }

  /** Shows a match until the returned function is called. With `playing`, input controls the ship and not the menus. */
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

  /** Returns a function that unsubscribes. */
  onFrame(listener: FrameListener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  #frame(nowMs: number): View | null {
    if (!this.#arena) return null;
    if (this.devices.poll(nowMs)) this.sound.unlock(true);
    const me = this.view?.me;
    const intent = this.controls.intent(me ? this.#arena.toPage(me) : null);
    this.intent = intent;
    this.view = this.#source?.frame(nowMs, intent) ?? null;
    this.#wakeLock.set(this.view?.paused === false && !document.hidden);
    this.sound.play(this.view, this.view?.me ?? this.#arena.toWorld({ x: innerWidth / 2, y: innerHeight / 2 }));
    for (const listener of this.#listeners) listener(this.view, nowMs);
    return this.#source ? this.view : (this.attractMatch?.frame(nowMs, intent) ?? null);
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
