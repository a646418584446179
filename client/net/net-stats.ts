/** How the connection is doing, for the HUD's ping and the net graph. */
export interface NetStats {
  pingMs: number;
  jitterMs: number;
  /** The gap between the ship's clock and everything else's. */
  delayMs: number;
  /** How far the latest snapshot moved the predicted ship. */
  correctionPx: number;
  bytesPerSecond: number;
  /** What a tick costs the server. */
  tickMs: number;
  /** Nothing has arrived for a while, and the world is being held still. */
  stalled: boolean;
}
