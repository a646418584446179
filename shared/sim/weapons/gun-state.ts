/** The state that firing reads and writes. From this and the inputs, a client predicts when the server will fire. */
export interface GunState {
  /** In thousandths of a tick: an integer, so that server and client agree, but precise enough for any fire rate. */
  cooldown: number;
  rayGrowth: number;
  rayStartedAt: number;
}
