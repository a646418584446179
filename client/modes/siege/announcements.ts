import { CAVERN } from "../../../shared/content/sides.ts";
import type { Cue } from "../../../shared/sim/world/events.ts";
import { t } from "../../i18n/t.ts";
import type { View } from "../../match/view.ts";

export function announcementOf({ cue, subject }: Cue, { me, turrets }: View): string | undefined {
  if (cue === "boss-wakes" || cue === "boss-turns" || cue === "burn-down") return t(`mode.siege.${cue}`);
  if (cue === "bounty") return subject === me?.id ? t("mode.siege.bounty-claimed") : undefined;
  if (cue !== "sentry-down" && cue !== "core-exposed") return undefined;
  const loser = turrets.find(({ id }) => id === subject)?.side ?? CAVERN;
  if (!me) return t(`mode.siege.${cue}`);
  return t(`mode.siege.${cue}.${loser === me.side ? "ours" : "theirs"}`);
}
