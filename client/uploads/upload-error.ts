/** Its message is for the player, and says what to do. */
export class UploadError extends Error {}
