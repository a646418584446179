import { useEffect, useState } from "preact/hooks";

const KEY = "emberdeep.muted";
const VERSION = 1;
/** Past this, the oldest mute is forgotten. */
const MAX_PEOPLE = 500;

function read(): string[] {
  try {
    const { version, people } = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    return version === VERSION ? people.filter((person: unknown) => typeof person === "string") : [];
  } catch {
    return [];
  }
}

/** The `person` of everyone whom this browser has muted, in any room, and a function that mutes or unmutes one. */
export function useMutedPeople(): [readonly string[], (person: string) => void] {
  const [muted, setMuted] = useState(read);
  useEffect(() => {
    const follow = ({ key }: StorageEvent): void => {
      if (key === KEY) setMuted(read());
    };
    addEventListener("storage", follow);
    return () => removeEventListener("storage", follow);
  }, []);

  function toggle(person: string): void {
    const people = muted.includes(person)
      ? muted.filter((each) => each !== person)
      : [...muted, person].slice(-MAX_PEOPLE);
    setMuted(people);
    try {
      localStorage.setItem(KEY, JSON.stringify({ version: VERSION, people }));
    } catch {
      // The mute still holds until the player leaves the room.
    }
  }
  return [muted, toggle];
}
