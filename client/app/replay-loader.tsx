import type { VNode } from "preact";
import type { GameClient } from "../game/game-client.ts";
import { LazyScreen } from "./lazy-screen.tsx";

export function ReplayLoader({ game, id }: { game: GameClient; id: string }): VNode {
  return (
    <LazyScreen name="replay" load={() => import("../screens/replay/replay-screen.tsx")}>
      {({ ReplayScreen }) => <ReplayScreen game={game} id={id} />}
    </LazyScreen>
  );
}
