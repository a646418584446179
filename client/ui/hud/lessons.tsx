import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { TURRETS } from "../../../shared/content/turrets.ts";
import type { Action } from "../../input/bindings.ts";
import type { Device } from "../../input/controls.ts";
import type { Lesson } from "../../settings/settings.ts";
import type { Stage } from "../../stage/stage.ts";
import { useStore } from "../hooks/use-store.ts";
import { useFrame, useView } from "../hooks/use-view.ts";
import { KeyCap } from "../kit/key-cap.tsx";

/** For each device: the keys to show, and the words after them. */
const PROMPTS: Record<Lesson, Record<Device, [keys: Action[], words: string]>> = {
  move: {
    keyboard: [["up", "left", "down", "right"], "to fly"],
    gamepad: [[], "Left stick to fly"],
    touch: [[], "Drag on the left to fly"],
  },
  fire: {
    keyboard: [["fire"], "to fire at the pointer"],
    gamepad: [["fire"], "to fire, right stick to aim"],
    touch: [[], "Drag on the right to fire"],
  },
  boost: {
    keyboard: [["boost"], "to boost"],
    gamepad: [["boost"], "to boost"],
    touch: [[], "Tap Boost to dodge"],
  },
  build: {
    keyboard: [["slot1"], "to spend embers on a turret"],
    gamepad: [["nextTurret"], "to spend embers on a turret"],
    touch: [[], "Tap a turret below to build it"],
  },
};

/** A control counts as learnt after this much use, so that a stray touch does not take its prompt away. */
const PRACTICE_SECONDS = 0.25;

/** Teaches the controls a little at a time. Each prompt goes for good once its control has been used. */
export function Lessons({ stage }: { stage: Stage }): VNode | null {
  const { learnt } = useStore(stage.settings);
  const device = useStore(stage.controls.device);
  const pilot = useView(stage, ({ me }) =>
    me?.alive ? { canBuild: me.embers >= TURRETS.basic.cost && me.offer.length === 0 } : null,
  );

  const practice = useRef({ move: 0, fire: 0 });
  useFrame(stage, ({ me, turrets, elapsed }) => {
    if (!me?.alive) return;
    const { moveX, moveY, fire, boost } = stage.intent;
    if (moveX !== 0 || moveY !== 0) practice.current.move += elapsed;
    if (fire) practice.current.fire += Math.max(elapsed, PRACTICE_SECONDS / 3);
    const used: Record<Lesson, boolean> = {
      move: practice.current.move >= PRACTICE_SECONDS,
      fire: practice.current.fire >= PRACTICE_SECONDS,
      boost,
      build: !learnt.includes("build") && turrets.some(({ owner }) => owner === me.id),
    };
    const fresh = (Object.keys(used) as Lesson[]).find((lesson) => used[lesson] && !learnt.includes(lesson));
    if (!fresh) return;
    if (fresh === "move" || fresh === "fire") practice.current[fresh] = 0;
    stage.settings.change({ learnt: [...learnt, fresh] });
  });

  if (!pilot) return null;
  const stages: Lesson[][] = [["move", "fire"], ["boost"], pilot.canBuild && !stage.controls.holdFire ? ["build"] : []];
  const due = stages
    .map((lessons) => lessons.filter((each) => !learnt.includes(each)))
    .find(({ length }) => length > 0);
  if (!due) return null;
  return (
    <ul class="row lessons" aria-label="How to play">
      {due.map((lesson) => {
        const [keys, words] = PROMPTS[lesson][device];
        return (
          <li key={lesson} class="plate">
            {keys.map((action) => (
              <KeyCap key={action} stage={stage} action={action} />
            ))}
            {words}
          </li>
        );
      })}
    </ul>
  );
}
