import { render } from "preact";
import type { createArena } from "../arena/arena.ts";
import { learnLayout } from "../input/key-names.ts";
import { debugging } from "../routing/route.ts";
import { Session } from "../session/session.ts";
import { SettingsStore } from "../settings/settings.ts";
import { Stage } from "../stage/stage.ts";
import { App } from "./app.tsx";
import { offerDebugView } from "./debug-view.ts";
import { followRoute } from "./follow-route.ts";

/** Reached on each use, since merely naming it throws where storage is blocked. */
const tabStorage = {
  getItem: (key: string) => sessionStorage.getItem(key),
  setItem: (key: string, value: string) => sessionStorage.setItem(key, value),
  removeItem: (key: string) => sessionStorage.removeItem(key),
};

export async function startPage(create: typeof createArena): Promise<void> {
  const settings = new SettingsStore(() => localStorage);
  const stage = new Stage(settings, document.getElementById("arena") as HTMLElement);
  await stage.open(create);
  const session = new Session({ pageUrl: location.href, storage: tabStorage });
  learnLayout();
  followRoute(session);
  if (debugging) offerDebugView(stage, session);
  render(<App stage={stage} session={session} />, document.getElementById("page") as HTMLElement);
}
