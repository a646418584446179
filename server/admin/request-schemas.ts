import { z } from "zod";
import { MAX_NAME_LENGTH } from "../../shared/core/player-names.ts";
import { cleanText } from "../../shared/core/text.ts";
import type { SanctionRequest } from "../../shared/protocol/admin/api.ts";
import { MAX_ADDRESS_BAN_DAYS, MAX_REASON_LENGTH } from "../../shared/protocol/admin/limits.ts";
import { MAX_CHAT_LENGTH } from "../../shared/protocol/lobby/chat.ts";
import { SECRET_PATTERN } from "../../shared/protocol/results/secret.ts";
import { addressKey } from "../http/client-address.ts";

const MINUTES_A_DAY = 24 * 60;
const MAX_DAYS = 3650;
const MAX_SEARCH_LENGTH = 64;

const id = z.string().regex(/^[\w-]{1,64}$/, "That is not a valid id.");
const text = (limit: number): z.ZodType<string> => z.string().transform((raw) => cleanText(raw, limit));
const required = (limit: number, message: string): z.ZodType<string> => text(limit).refine(Boolean, message);

export const ID_PARAMS = z.object({ id });
export const LIST_QUERY = z.object({
  find: text(MAX_SEARCH_LENGTH).default(""),
  offset: z.coerce.number().int().min(0).max(1_000_000).default(0),
});
export const ANNOUNCEMENT = z.object({ text: required(MAX_CHAT_LENGTH, "Write the announcement first.") });
export const KICK = z.object({ memberId: id });
export const WATCH = z.object({ secret: z.string().regex(SECRET_PATTERN).nullable() });

const minutes = z
  .int()
  .min(1)
  .max(MAX_DAYS * MINUTES_A_DAY)
  .nullable();
const common = { name: text(MAX_NAME_LENGTH), reason: required(MAX_REASON_LENGTH, "Give a reason."), minutes };
const onPerson = { ...common, scope: z.enum(["profileId", "memberId"]), subject: id };
const addressBan = z.object({
  ...{ ...common, kind: z.literal("ban"), scope: z.literal("address") },
  subject: z
    .string()
    .transform((address) => addressKey(address.trim().replace(/(?<=:.*)\/64$/, "")))
    .refine((key) => key !== "unknown", "That is not an IPv4 or IPv6 address."),
  minutes: minutes.refine(
    (length) => length !== null && length <= MAX_ADDRESS_BAN_DAYS * MINUTES_A_DAY,
    `An address can be banned for ${MAX_ADDRESS_BAN_DAYS} days at most.`,
  ),
});

export const SANCTION: z.ZodType<SanctionRequest> = z.discriminatedUnion("kind", [
  z.discriminatedUnion("scope", [
    addressBan,
    z.object({ ...onPerson, kind: z.literal("ban"), scope: z.literal("profileId") }),
  ]),
  z.object({ ...onPerson, kind: z.literal("mute") }),
  z.object({ ...onPerson, kind: z.literal("rename"), newName: required(MAX_NAME_LENGTH, "Give the new name.") }),
]);
