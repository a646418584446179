import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { route } from "../routing/route.ts";
import { Entrance } from "../screens/home/entrance.tsx";
import type { Session } from "../session/session.ts";
import type { Stage } from "../stage/stage.ts";
import { useStore } from "../ui/hooks/use-store.ts";
import { RoomScreen } from "./room-screen.tsx";
import { useMaps } from "./use-maps.ts";
import { WorkshopLoader } from "./workshop-loader.tsx";

export function App({ stage, session }: { stage: Stage; session: Session }): VNode {
  const [state, setState] = useState(session.state);
  useLayoutEffect(() => session.subscribe(() => setState(session.state)), [session]);
  const at = useStore(route);
  const maps = useMaps(stage);
  if (state.status === "in-room") return <RoomScreen stage={stage} session={session} room={state} maps={maps} />;
  if (at.screen === "workshop") return <WorkshopLoader stage={stage} />;
  return <Entrance stage={stage} session={session} state={state} at={at} />;
}
