/** A fault that the map's author must fix. The message names the object and the fix; the caller adds the file name. */
export class MapError extends Error {}
