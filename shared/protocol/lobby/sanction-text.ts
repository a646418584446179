/** What a banned or muted person is told. `endsAt` is in milliseconds since 1970, or null for no end. */
export interface SanctionTerms {
  reason: string;
  endsAt: number | null;
}

/** The end of a sentence, with the time in the machine's own zone unless one is given. */
export function describeSanction({ reason, endsAt }: SanctionTerms, timeZone?: string): string {
  const format = new Intl.DateTimeFormat("en-GB", {
    ...{ day: "numeric", month: "long", year: "numeric", hour: "2-digit", minute: "2-digit" },
    ...{ timeZone, timeZoneName: "short" },
  });
  return `${endsAt === null ? "with no end date" : `until ${format.format(endsAt)}`}. Reason: ${reason}`;
}
