// Something that a person does to a room. It predicts the room's answer from the model, and then updates the model.
import * as fc from "fast-check";
import { connected, isHost, type Model, type Person, pick } from "./model.ts";

/**
 * What an action may do to the ships that stay. `nothing`: no score and no embers change. `quit`: one ship may get one
 * kill. `play`: anything. `time`: anything, and the match has ticked unless it is paused.
 */
export type Effect = "nothing" | "quit" | "play" | "time";

export interface ModelAction {
  effect: Effect;
  run(model: Model): unknown;
  toString(): string;
}

/** `who` picks one of the connected people. 0 picks the host, if they are connected. */
export function action<T>(
  name: string,
  effect: Effect,
  details: fc.Arbitrary<T>,
  run: (model: Model, person: Person, details: T) => unknown,
) {
  return fc.tuple(fc.oneof(fc.constant(0), fc.nat(23)), details).map(
    ([who, value]): ModelAction => ({
      effect,
      run(model) {
        const people = connected(model);
        const person = (who === 0 && people.find((each) => isHost(model, each))) || pick(people, who);
        return person && run(model, person, value);
      },
      toString: () => `${name}(${who}, ${JSON.stringify(value)})`,
    }),
  );
}

export const none = fc.constant(null);
