import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { GameClient } from "../game/game-client.ts";
import { translation } from "../i18n/t.ts";
import { route } from "../routing/route.ts";
import { MenuScreens } from "../screens/home/menu-screens.tsx";
import type { Session } from "../session/session.ts";
import { useStore } from "../ui/hooks/use-store.ts";
import { startAttractMode } from "./attract-mode.ts";
import { LazyScreen } from "./lazy-screen.tsx";
import { ReplayLoader } from "./replay-loader.tsx";
import { RoomScreen } from "./room-screen.tsx";
import { useMaps } from "./use-maps.ts";
import { WorkshopLoader } from "./workshop-loader.tsx";

export function App({ game, session }: { game: GameClient; session: Session }): VNode {
  const [state, setState] = useState(session.state);
  useLayoutEffect(() => session.subscribe(() => setState(session.state)), [session]);
  const currentRoute = useStore(route);
  useStore(translation);
  const isInLobby = state.status === "in-room" && ["gathering", "countdown"].includes(state.lobby.phase);
  useEffect(() => void startAttractMode(game), [game]);
  const namesMaps = currentRoute.screen === "profile" || currentRoute.screen === "leaderboard";
  const maps = useMaps(
    namesMaps || (isInLobby && state.lobby.access !== "quick"),
    isInLobby ? state.lobby.settings.map : null,
  );
  if (state.status === "in-room") return <RoomScreen game={game} session={session} room={state} maps={maps} />;
  if (currentRoute.screen === "workshop") return <WorkshopLoader game={game} />;
  if (currentRoute.screen === "replay") return <ReplayLoader game={game} id={currentRoute.id} />;
  if (currentRoute.screen === "profile") {
    return (
      <LazyScreen key="profile" name="profile" load={() => import("../screens/profile/profile-screen.tsx")}>
        {({ ProfileScreen }) => <ProfileScreen settings={game.settings} maps={maps} />}
      </LazyScreen>
    );
  }
  if (currentRoute.screen === "leaderboard") {
    return (
      <LazyScreen key="leaderboard" name="board" load={() => import("../screens/leaderboard/leaderboard-screen.tsx")}>
        {({ LeaderboardScreen }) => <LeaderboardScreen maps={maps} />}
      </LazyScreen>
    );
  }
  return <MenuScreens game={game} session={session} state={state} currentRoute={currentRoute} />;
}
