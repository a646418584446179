export const DAY_MS = 86_400_000;

/** Past `rows`, the oldest are deleted. */
export const RETENTION = {
  reports: { days: 30, rows: 5000 },
  actions: { days: 90, rows: 50_000 },
};
/** Bans, mutes and renames in force. Past this, a new one is refused. */
export const MAX_SANCTIONS = 10_000;
export const MAX_REASON_LENGTH = 200;
export const PAGE_SIZE = 25;
/** So that no address is kept for ever. */
export const MAX_ADDRESS_BAN_DAYS = 90;
export const MAX_LIVE_ROOMS = 50;
export const CHART = { stepMs: 5000, minutes: 30 };
