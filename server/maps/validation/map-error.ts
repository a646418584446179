import type { Vec } from "../../../shared/core/vector.ts";

/** A fault that the map's author must fix. The message names the object and the fix; the caller adds the file name. */
export class MapError extends Error {
  /** As in a `Problem`. */
  readonly at: Vec | undefined;

  constructor(message: string, at?: Vec) {
    super(message);
    this.at = at;
  }
}

/** The file is a tileset or a template. These can share a folder and a file extension with maps. */
export class NotAMapError extends MapError {}

/** Something is too small or too narrow, which a larger `scale` could mend. */
export class NoRoomError extends MapError {}
