import { render } from "preact";
import type { createArena } from "../arena/arena.ts";
import { GameClient } from "../game/game-client.ts";
import { detectKeyboardLayout } from "../input/keyboard-layout.ts";
import { ownSecret } from "../profile/profile-secret.ts";
import { acceptDroppedReplays } from "../routing/replay-file.ts";
import { debugging, replace, route } from "../routing/route.ts";
import { Session } from "../session/session.ts";
import { followLanguage } from "../settings/language-choice.ts";
import { SettingsStore } from "../settings/settings.ts";
import { App } from "./app.tsx";
import { installDebugView } from "./debug-view.ts";
import { syncRoute } from "./sync-route.ts";

/** Looks up `sessionStorage` on each call, because reading that global throws where storage is blocked. */
const tabStorage = {
  getItem: (key: string) => sessionStorage.getItem(key),
  setItem: (key: string, value: string) => sessionStorage.setItem(key, value),
};

/** The admin page's link to a room ends in #watch, which skips the invitation. */
function watchIfAsked(session: Session, name: string): void {
  const target = route.value;
  if (target.screen !== "room" || location.hash !== "#watch") return;
  replace(target);
  void session.join(name, target.code, { spectate: true });
}

export async function startPage(create: typeof createArena): Promise<void> {
  const settings = new SettingsStore(() => localStorage);
  const game = new GameClient(settings, document.getElementById("arena") as HTMLElement);
  await Promise.all([game.start(create), followLanguage(settings)]);
  const session = new Session({ pageUrl: location.href, storage: tabStorage, secret: ownSecret });
  detectKeyboardLayout();
  syncRoute(session);
  watchIfAsked(session, settings.value.name);
  acceptDroppedReplays();
  if (debugging) installDebugView(game, session);
  render(<App game={game} session={session} />, document.getElementById("page") as HTMLElement);
}
