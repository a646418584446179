import * as z from "zod/mini";
import { ACTION_NAMES, type Bindings, bindingsFrom, DEFAULT_BINDINGS, MENU_CODES } from "../input/bindings.ts";
import { Store } from "../store/store.ts";
import { suggestName } from "./suggested-name.ts";

const KEY = "emberdeep.settings";
const VERSION = 1;

export const TUTORIAL_STEPS = ["move", "fire", "boost", "build"] as const;
export type TutorialStep = (typeof TUTORIAL_STEPS)[number];

export interface Settings {
  name: string;
  /** A language tag, or "" to follow the browser. */
  language: string;
  quality: "auto" | "low" | "medium" | "high";
  motion: "system" | "less" | "full";
  /** 0 to 1. */
  volume: number;
  bindings: Bindings;
  /** The tutorial steps that the player has completed. */
  learnt: readonly TutorialStep[];
}

const CodeSchema = z.string().check(
  z.regex(/^\w{0,32}$/),
  z.refine((code) => !MENU_CODES.includes(code)),
);
const BindingsSchema = z.record(
  z.string(),
  z.catch(z.optional(z.tuple([CodeSchema, CodeSchema, CodeSchema])), undefined),
);

// Each field has its own fallback, so one damaged value does not reset the others.
const StoredSettingsSchema = z.object({
  version: z.literal(VERSION),
  name: z.catch(z.string().check(z.maxLength(256)), suggestName),
  language: z.catch(z.string().check(z.maxLength(35)), ""),
  quality: z.catch(z.enum(["auto", "low", "medium", "high"]), "auto"),
  motion: z.catch(z.enum(["system", "less", "full"]), "system"),
  volume: z.catch(z.number().check(z.gte(0), z.lte(1)), 0.7),
  bindings: z.catch(BindingsSchema, {}),
  learnt: z.catch(z.array(z.enum(TUTORIAL_STEPS)), []),
});

function parse(text: () => string | null): Settings {
  let stored: z.infer<typeof StoredSettingsSchema>;
  try {
    stored = StoredSettingsSchema.parse(JSON.parse(text() ?? ""));
  } catch {
    stored = StoredSettingsSchema.parse({ version: VERSION });
  }
  const { version: _, ...settings } = stored;
  // An action that is newer than the stored settings gets those of its default keys that are still free.
  const taken = ACTION_NAMES.flatMap((action) => stored.bindings[action] ?? []);
  const ifFree = (code: string): string => (taken.includes(code) ? "" : code);
  const bindings = bindingsFrom((action) => {
    const [main, spare, pad] = DEFAULT_BINDINGS[action];
    return stored.bindings[action] ?? [ifFree(main), ifFree(spare), ifFree(pad)];
  });
  const codes = ACTION_NAMES.flatMap((action) => bindings[action]).filter((code) => code !== "");
  return { ...settings, bindings: new Set(codes).size === codes.length ? bindings : DEFAULT_BINDINGS };
}

/** The player's settings. Where storage is blocked or full, they last until the page closes. */
export class SettingsStore extends Store<Settings> {
  readonly #storage: () => Pick<Storage, "getItem" | "setItem">;

  /** Takes a function, because reading `localStorage` throws where it is blocked. */
  constructor(storage: () => Pick<Storage, "getItem" | "setItem">) {
    super(parse(() => storage().getItem(KEY)));
    this.#storage = storage;
  }

  change(changes: Partial<Settings>): void {
    this.set({ ...this.value, ...changes });
    try {
      this.#storage().setItem(KEY, JSON.stringify({ version: VERSION, ...this.value }));
    } catch {
      // The change still applies in memory.
    }
  }
}
