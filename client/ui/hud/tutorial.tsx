import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { TURRETS } from "../../../shared/content/turrets.ts";
import type { GameClient } from "../../game/game-client.ts";
import type { MessageKey } from "../../i18n/t.ts";
import { rich, t } from "../../i18n/t.ts";
import type { Action } from "../../input/bindings.ts";
import type { Device } from "../../input/controls.ts";
import type { TutorialStep } from "../../settings/settings.ts";
import { KeyCap } from "../components/key-cap.tsx";
import { useFrame } from "../hooks/use-frame.ts";
import { useStore } from "../hooks/use-store.ts";
import { useView } from "../hooks/use-view.ts";

/** For each device: the keys to show, and the line that they go in. */
const PROMPTS: Record<TutorialStep, Record<Device, [keys: Action[], line: MessageKey]>> = {
  move: {
    keyboard: [["up", "left", "down", "right"], "tutorial.move.keyboard"],
    gamepad: [[], "tutorial.move.gamepad"],
    touch: [[], "tutorial.move.touch"],
  },
  fire: {
    keyboard: [["fire"], "tutorial.fire.keyboard"],
    gamepad: [["fire"], "tutorial.fire.gamepad"],
    touch: [[], "tutorial.fire.touch"],
  },
  boost: {
    keyboard: [["boost"], "tutorial.boost"],
    gamepad: [["boost"], "tutorial.boost"],
    touch: [[], "tutorial.boost.touch"],
  },
  build: {
    keyboard: [["slot1"], "tutorial.build"],
    gamepad: [["nextTurret"], "tutorial.build"],
    touch: [[], "tutorial.build.touch"],
  },
};

/** A step is completed after this much use, so that an accidental touch does not dismiss its prompt. */
const MIN_USE_SECONDS = 0.25;

/** Shows prompts for the controls in order. Each is dismissed permanently once its control has been used. */
export function Tutorial({ game }: { game: GameClient }): VNode | null {
  const { learnt } = useStore(game.settings);
  const device = useStore(game.controls.device);
  const pilot = useView(game, ({ me }) =>
    me?.alive ? { canBuild: me.embers >= TURRETS.basic.cost && me.offer.length === 0 } : null,
  );

  const usedSeconds = useRef({ move: 0, fire: 0 });
  useFrame(game, ({ me, turrets, elapsed }) => {
    if (!me?.alive) return;
    const { moveX, moveY, fire, boost } = game.intent;
    if (moveX !== 0 || moveY !== 0) usedSeconds.current.move += elapsed;
    if (fire) usedSeconds.current.fire += Math.max(elapsed, MIN_USE_SECONDS / 3);
    const used: Record<TutorialStep, boolean> = {
      move: usedSeconds.current.move >= MIN_USE_SECONDS,
      fire: usedSeconds.current.fire >= MIN_USE_SECONDS,
      boost,
      build: !learnt.includes("build") && turrets.some(({ owner }) => owner === me.id),
    };
    const completed = (Object.keys(used) as TutorialStep[]).find((step) => used[step] && !learnt.includes(step));
    if (!completed) return;
    if (completed === "move" || completed === "fire") usedSeconds.current[completed] = 0;
    game.settings.change({ learnt: [...learnt, completed] });
  });

  if (!pilot) return null;
  const groups: TutorialStep[][] = [
    ["move", "fire"],
    ["boost"],
    pilot.canBuild && !game.controls.suppressFire ? ["build"] : [],
  ];
  const pending = groups
    .map((steps) => steps.filter((each) => !learnt.includes(each)))
    .find(({ length }) => length > 0);
  if (!pending) return null;
  return (
    <ul class="row tutorial" aria-label={t("tutorial.title")}>
      {pending.map((step) => {
        const [keys, line] = PROMPTS[step][device];
        return (
          <li key={step} class="box">
            {rich(line, {
              keys: (
                <>
                  {keys.map((action) => (
                    <KeyCap key={action} game={game} action={action} />
                  ))}
                </>
              ),
            })}
          </li>
        );
      })}
    </ul>
  );
}
