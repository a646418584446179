import type { Vec } from "../../../shared/core/vector.ts";
import { MapError } from "./map-error.ts";

export interface Problem {
  message: string;
  /** Where it is, if it has a place: Tiled's coordinates, times the map's scale. */
  at: Vec | undefined;
}

/** Collects a map's problems, so that its author learns of them all at once. */
export class Problems {
  readonly errors: MapError[] = [];
  /** Whatever was ignored, or read in a way that the author might not expect. */
  readonly notes: Problem[] = [];

  /** Why a tileset could not be read, if the map was read without it. */
  unreadableTileset: MapError | undefined;
  /** The shapes that failed a check. */
  readonly refused = new Set<object>();

  note(message: string, at?: Vec): void {
    this.notes.push({ message, at: at && { x: at.x, y: at.y } });
  }

  /** Runs one check. If it throws a MapError, records that and returns undefined. */
  attempt<T>(check: () => T): T | undefined {
    try {
      return check();
    } catch (error) {
      if (!(error instanceof MapError)) throw error;
      this.errors.push(error);
      return undefined;
    }
  }

  /** The results for the items that pass the check. */
  attemptEach<Item extends object, T>(items: readonly Item[], check: (item: Item) => T): T[] {
    return items.flatMap((item) => {
      const result = this.attempt(() => check(item));
      if (result === undefined) this.refused.add(item);
      return result === undefined ? [] : [result];
    });
  }
}
