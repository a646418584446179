// The rules that take minutes, at their real lengths, on a fake clock.
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { changeSettings } from "../../server/rooms/change-settings.ts";
import { QUIET_SERVER } from "../browser/journeys/quiet-server.ts";
import { startTestServer, type TestServer } from "../harness/test-server.ts";
import { type MemoryRoom, openMemoryRoom, settle, useFakeClock } from "./memory-room.ts";

const { maps } = QUIET_SERVER;
let server: TestServer;
let real: MemoryRoom;
let rooms = 0;

beforeAll(async () => {
  server = await startTestServer({
    maps,
    limits: { idle: 60 },
    timers: { countdown: 3 },
    matchTimers: { matchSeconds: 999 },
  });
  useFakeClock();
});
afterEach(async () => {
  real.room.close("shutting-down");
  await wait(1);
});
afterAll(() => {
  vi.useRealTimers();
  return server.stop();
});

/** Those who are `active` touch their controls every 5 s at least. */
async function wait(seconds: number, ...active: { touch(): void }[]): Promise<void> {
  await settle();
  for (let left = seconds; left > 0; left -= 5) {
    for (const person of active) person.touch();
    vi.advanceTimersByTime(Math.min(left, 5) * 1000);
  }
  await settle();
}

/** Tabs whose names begin with the same letter share a profile. */
async function join(name: string, options = {}) {
  const client = await real.join({ name, profileId: name[0], address: "home", ...options });
  real.acknowledge(client);
  const member = real.room.state.members.at(-1)!;
  const ask = (type: string, fields = {}) => real.request(client, "lobby", { type, ...fields });
  return {
    member,
    ask,
    touch: () => real.touch(client),
    leave: () => real.leave(client),
    startVote: (target) => ask("start-vote", { member: target.member.id }),
    vote: (yes = true) => ask("vote", { yes }),
    ship: () => real.room.match?.world.ships.find(({ id }) => id === member.ship),
  };
}

async function open(access: string, names: string[], start = access === "quick") {
  real = await openMemoryRoom({
    code: `ROOM${++rooms}`,
    access,
    settings: changeSettings(null, { fillTo: 0 }, maps)!,
    start,
    creatorAddress: "",
  });
  const people = [];
  for (const name of names) people.push(await join(name));
  return people;
}

const names = () => real.room.state.members.map(({ name }) => name);

describe("doing nothing", () => {
  test("a player is warned at 45 s, replaced by a bot at 60 s, and returns with their score", async () => {
    const [ada, bo] = await open("quick", ["Ada", "Bo"]);
    Object.assign(ada.ship(), { kills: 7, deaths: 2 });
    await wait(44.5, bo);
    expect(ada.member.idleIn).toBe(0);
    await wait(1, bo);
    expect(ada.member).toMatchObject({ idleOutcome: "watch", idleIn: 15 });
    await wait(14, bo);
    expect(ada.member.spectator).toBe(false);
    await wait(1, bo);
    expect(ada.member).toMatchObject({ spectator: true, idle: true, idleIn: 0 });
    expect(real.room.match.world.ships).toMatchObject([{ name: "Bo", kills: 0 }, { bot: true }]);

    expect(ada.ask("spectate", { spectator: false })).toBeNull();
    expect(real.room.match.world.ships).toMatchObject([{ name: "Bo" }, { name: "Ada", kills: 7, deaths: 2 }]);
  });

  test("a touch ends the warning, and time spent in the lobby does not count in the match", async () => {
    const [ada, bo] = await open("public", ["Ada", "Bo"]);
    await wait(100, ada);
    ada.ask("start");
    await wait(50, ada);
    expect(bo.member).toMatchObject({ spectator: false, idleOutcome: "watch" });
    await wait(0.5, ada, bo);
    expect(bo.member.idleOutcome).toBe("none");
  });

  test("a private match is left alone", async () => {
    const [ada] = await open("private", ["Ada", "Bo"], true);
    await wait(65);
    expect(ada.member).toMatchObject({ spectator: false, idleIn: 0 });
  });

  test("a watcher is warned after 4 minutes and leaves after 5, and the room closes", async () => {
    await open("public", []);
    const ada = await join("Ada", { spectate: true });
    await wait(241);
    expect(ada.member.idleOutcome).toBe("leave");
    await wait(60);
    await wait(2);
    expect(server.rooms.has(real.room.roomId)).toBe(false);
  });

  test("a host is replaced 60 s after someone begins to wait, and not by a tab of their own", async () => {
    const [ada, tab] = await open("public", ["Ada", "Ada's tab"]);
    await wait(100, tab);
    const bo = await join("Bo");
    await wait(50, tab);
    expect([real.room.state.host, ada.member.idleOutcome]).toEqual([ada.member.id, "lose-host"]);
    await wait(11, tab);
    expect(real.room.state.host).toBe(bo.member.id);
  });
});

describe("when most are ready", () => {
  test("the match starts after 30 s, however often the other changes their mind", async () => {
    const [ada, bo, cy] = await open("public", ["Ada", "Bo", "Cy"]);
    for (const person of [ada, bo]) person.ask("ready", { ready: true });
    await wait(0.5);
    expect(real.room.state.autoStartIn).toBe(30);
    for (let second = 0; second < 31; second++) {
      for (const ready of [true, false]) cy.ask("ready", { ready });
      await wait(1);
    }
    expect(real.room.state).toMatchObject({ phase: "playing", autoStartIn: 0 });
  });

  test("half is not enough, and the host can stop the countdown", async () => {
    const [ada, bo, cy] = await open("private", ["Ada", "Bo", "Cy", "Di"]);
    for (const person of [ada, bo]) person.ask("ready", { ready: true });
    await wait(1);
    expect(real.room.state.autoStartIn).toBe(0);
    cy.ask("ready", { ready: true });
    await wait(10);
    ada.ask("gather");
    await wait(30);
    expect(real.room.state).toMatchObject({ phase: "gathering", autoStartIn: 0 });
  });
});

describe("a vote to kick", () => {
  test("needs a room with no host", async () => {
    const [, bo, cy] = await open("public", ["Ada", "Bo", "Cy"]);
    expect(bo.startVote(cy)).toBe("host-decides");
  });

  test("counts a profile's tabs as one person, and a guest as none", async () => {
    const [ada, tab, bo] = await open("quick", ["Ada", "Ada's tab", "Bo"]);
    const guest = await join("Guest", { profileId: "" });
    expect(ada.startVote(bo)).toBe("vote-needs-three");
    expect(guest.startVote(bo)).toBe("vote-needs-profile");
    const cy = await join("Cy");
    expect(ada.startVote(bo)).toBeNull();
    const late = await join("Di");
    expect(tab.vote()).toBe("already-voted");
    for (const person of [guest, late, bo]) expect(person.vote()).toBe("no-say");
    expect(names()).toContain("Bo");
    cy.vote();
    expect(names()).not.toContain("Bo");
  });

  test("is not carried by one address against another", async () => {
    const [ada, bo] = await open("quick", ["Ada", "Bo"]);
    const cy = await join("Cy", { address: "far" });
    ada.startVote(cy);
    bo.vote();
    expect([names(), real.room.state.vote.secondsLeft]).toEqual([["Ada", "Bo", "Cy"], 0]);
  });

  test("fails after 30 s, and its starter and its target then have a cooldown", async () => {
    const people = await open("quick", ["Ada", "Bo", "Cy", "Ada's tab"]);
    const [ada, bo, cy, tab] = people;
    ada.startVote(bo);
    expect(bo.startVote(ada)).toBe("vote-under-way");
    await wait(30.5);
    expect(cy.vote()).toBe("vote-ended");
    expect([tab.startVote(cy), cy.startVote(bo)]).toEqual(Array(2).fill("vote-cooldown:90"));
    await wait(90, ...people);
    expect(ada.startVote(bo)).toBeNull();
  });

  test("applies to a target who leaves before it ends", async () => {
    const [ada, bo, cy] = await open("quick", ["Ada", "Bo", "Cy"]);
    ada.startVote(bo);
    bo.leave();
    await settle();
    cy.vote();
    await expect(join("Bo again")).rejects.toThrow("voted-out");
    expect(names()).toEqual(["Ada", "Cy"]);
  });
});
