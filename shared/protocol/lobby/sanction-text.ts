/** What a banned or muted person is told. `endsAt` is in milliseconds since 1970, or null for no end. */
export interface SanctionTerms {
  reason: string;
  endsAt: number | null;
}

/** The terms as they follow a code and its colon. */
export function packSanction({ endsAt, reason }: SanctionTerms): string {
  return `${endsAt ?? ""}:${reason}`;
}

export function parseSanction(packed: string): SanctionTerms {
  const [endsAt, ...reason] = packed.split(":");
  return { endsAt: endsAt ? Number(endsAt) : null, reason: reason.join(":") };
}

/** The end of an English sentence, for the operator's log and for HTTP answers. */
export function describeSanction({ reason, endsAt }: SanctionTerms): string {
  const format = new Intl.DateTimeFormat("en-GB", {
    ...{ day: "numeric", month: "long", year: "numeric", hour: "2-digit", minute: "2-digit" },
    ...{ timeZone: "UTC", timeZoneName: "short" },
  });
  return `${endsAt === null ? "with no end date" : `until ${format.format(endsAt)}`}. Reason: ${reason}`;
}
