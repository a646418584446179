import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Session } from "../net/session.ts";
import { Room } from "./lobby/room.tsx";
import { route } from "./route.ts";
import { Entrance } from "./screens/entrance.tsx";
import { WorkshopDoor } from "./screens/workshop-door.tsx";
import type { Stage } from "./stage.ts";
import { useMaps } from "./use-maps.ts";
import { useStore } from "./use-store.ts";

export function App({ stage, session }: { stage: Stage; session: Session }): VNode {
  const [state, setState] = useState(session.state);
  useLayoutEffect(() => session.subscribe(() => setState(session.state)), [session]);
  const at = useStore(route);
  const maps = useMaps(stage);
  if (state.status === "in-room") return <Room stage={stage} session={session} room={state} maps={maps} />;
  if (at.screen === "workshop") return <WorkshopDoor stage={stage} />;
  return <Entrance stage={stage} session={session} state={state} at={at} />;
}
