import { clamp, type Vec } from "../../../shared/core/vector.ts";
import type { GameClient } from "../../game/game-client.ts";
import { Store } from "../../store/store.ts";
import { followOrder } from "../../ui/hud/follow-order.ts";

/** Points the arena's camera at a ship, or lets the viewer roam. */
export class ReplayCamera {
  /** A ship's id, or 0 while roaming. Null until there has been a ship to follow. */
  readonly followed = new Store<number | null>(null);
  readonly #game: GameClient;
  #centre: Vec = { x: 0, y: 0 };

  constructor(game: GameClient) {
    this.#game = game;
  }

  /** With 0, roams from where the camera is. */
  follow(ship: number): void {
    const { arena } = this.#game;
    const { left, top, width, height } = arena.visibleArea();
    this.#centre = { x: left + width / 2, y: top + height / 2 };
    arena.setFocus(ship || this.#centre);
    this.followed.set(ship);
  }

  /** Follows the next ship or, with -1, the previous one. */
  step(by: 1 | -1): void {
    const ships = followOrder(this.#game.view?.ships ?? []);
    const index = ships.findIndex(({ id }) => id === this.followed.value);
    const next = ships.at(index < 0 ? Math.min(by, 0) : (index + by) % ships.length);
    if (next) this.follow(next.id);
  }

  /** Roams by a distance in world pixels. */
  pan(x: number, y: number): void {
    const map = this.#game.view?.map;
    if (!map || (x === 0 && y === 0)) return;
    if (this.followed.value !== 0) this.follow(0);
    this.#centre = { x: clamp(this.#centre.x + x, 0, map.width), y: clamp(this.#centre.y + y, 0, map.height) };
    this.#game.arena.setFocus(this.#centre);
  }
}
