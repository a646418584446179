import type { Session } from "../session/session.ts";
import type { Stage } from "../stage/stage.ts";

function withTextId<T extends { id: number }>(thing: T): Omit<T, "id"> & { id: string } {
  return { ...thing, id: String(thing.id) };
}

/** Offers `window.emberdeep.view()`. It gives copies, so nothing can be changed through it. */
export function offerDebugView(stage: Stage, session: Session): void {
  const view = (): object | null => {
    const drawn = stage.view;
    if (!drawn) return null;
    return structuredClone({
      room: session.state.status === "in-room" ? session.state.lobby.code : "",
      tick: Math.floor(drawn.tick),
      me: drawn.me ? String(drawn.me.id) : "",
      ships: drawn.ships.map(withTextId),
      creatures: drawn.creatures.map(withTextId),
      turrets: drawn.turrets.map(withTextId),
      shots: drawn.shots.map(withTextId),
      rays: drawn.rays,
      events: drawn.events,
      camera: stage.arena.visibleArea(),
    });
  };
  Object.defineProperty(window, "emberdeep", { value: Object.freeze({ view }), enumerable: true });
}
