import type { VNode } from "preact";
import type { GameClient } from "../game/game-client.ts";
import { goBack } from "../routing/route.ts";
import { LazyScreen } from "./lazy-screen.tsx";

export function WorkshopLoader({ game }: { game: GameClient }): VNode {
  return (
    <LazyScreen name="workshop" load={() => import("../modes/workshop/workshop-screen.tsx")}>
      {({ WorkshopScreen }) => <WorkshopScreen game={game} onLeave={goBack} />}
    </LazyScreen>
  );
}
