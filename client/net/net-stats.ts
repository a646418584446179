/** How the connection is doing, for the HUD's ping and the net graph. */
export interface NetStats {
  pingMs: number;
  jitterMs: number;
  /** How far other ships are drawn behind the player's own. */
  delayMs: number;
  /** How far the latest snapshot moved the predicted ship. */
  correctionPx: number;
  bytesPerSecond: number;
  /** What a tick costs the server. */
  tickMs: number;
  /** Nothing has arrived for a while, and other entities are drawn standing still. */
  stalled: boolean;
}
