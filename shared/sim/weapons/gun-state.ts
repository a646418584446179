/** All that the trigger reads and writes. With this and the inputs, a client knows when the server will fire. */
export interface Gun {
  /** In thousandths of a tick: whole numbers, so that server and client agree, yet fine enough for any rate. */
  cooldown: number;
  rayGrowth: number;
  rayStartedAt: number;
}
