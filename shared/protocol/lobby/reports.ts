/** What a player may report another for, in the words that the operator sees. */
export const REPORT_REASONS = ["Abusive chat", "Offensive name", "Cheating", "Spoiling the match"] as const;

export type ReportReason = (typeof REPORT_REASONS)[number];
