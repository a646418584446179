// The words for the codes that the server and the simulation send.
import { FAILURES, type Failure } from "../../shared/protocol/lobby/failures.ts";
import { parseSanction, type SanctionTerms } from "../../shared/protocol/lobby/sanction-text.ts";
import type { Refusal, RefusalCode } from "../../shared/sim/world/refusal.ts";
import { tableText } from "./content-text.ts";
import { formatDateTime } from "./format.ts";
import type { MessageKey } from "./t.ts";
import { isMessageKey, t } from "./t.ts";

function sanctionText(kind: "banned" | "muted", { endsAt, reason }: SanctionTerms): string {
  if (endsAt === null) return t(`sanction.${kind}`, { reason });
  return t(`sanction.${kind}-until`, { reason, end: formatDateTime(endsAt) });
}

export function failureText({ reason, terms }: Failure): string {
  return terms ? sanctionText("banned", terms) : tableText(`table.failure.${reason}`, FAILURES[reason]);
}

export function refusalText(refusal: NonNullable<Refusal>): string {
  const [code = "", ...rest] = refusal.split(":");
  if (code === "muted") return sanctionText("muted", parseSanction(rest.join(":")));
  const values = { count: Number(rest[0]) };
  if (isMessageKey(code)) return t(code, values);
  const key: MessageKey = `refusal.${code as RefusalCode}`;
  return isMessageKey(key) ? t(key, values) : t("refusal.unknown");
}
