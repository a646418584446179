import type { GameClient } from "../game/game-client.ts";
import type { Session } from "../session/session.ts";

function withTextId<T extends { id: number }>(entity: T): Omit<T, "id"> & { id: string } {
  return { ...entity, id: String(entity.id) };
}

/** Defines `window.emberdeep.view()`. It returns copies, so callers cannot change the game through it. */
export function installDebugView(game: GameClient, session: Session): void {
  const view = (): object | null => {
    const frame = game.view;
    if (!frame) return null;
    return structuredClone({
      room: session.state.status === "in-room" ? session.state.lobby.code : "",
      tick: Math.floor(frame.tick),
      me: frame.me ? String(frame.me.id) : "",
      ships: frame.ships.map(withTextId),
      creatures: frame.creatures.map(withTextId),
      turrets: frame.turrets.map(withTextId),
      shots: frame.shots.map(withTextId),
      rays: frame.rays,
      events: frame.events,
      camera: game.arena.visibleArea(),
    });
  };
  Object.defineProperty(window, "emberdeep", { value: Object.freeze({ view }), enumerable: true });
}
