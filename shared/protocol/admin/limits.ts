export const DAY_MS = 86_400_000;

/** Past `rows`, the oldest are deleted. */
export const RETENTION = {
  reports: { days: 30, rows: 5000 },
  actions: { days: 90, rows: 50_000 },
};

export const MAX_REASON_LENGTH = 200;
