import { Store } from "../settings/store.ts";

/** The screen that the address names. A room's code is as it was written, and may be nonsense. */
export type Route = { screen: "home" | "lobbies" | "workshop" } | { screen: "room"; code: string };

export const debugging = new URLSearchParams(location.search).has("debug");

function read(): Route {
  const query = new URLSearchParams(location.search);
  const code = query.get("room");
  if (code !== null) return { screen: "room", code };
  return { screen: (["workshop", "lobbies"] as const).find((name) => query.has(name)) ?? "home" };
}

function addressOf(to: Route): string {
  const screen = to.screen === "room" ? `room=${to.code}` : to.screen === "home" ? "" : to.screen;
  const query = [screen, debugging ? "debug" : ""].filter(Boolean).join("&");
  return location.pathname + (query && `?${query}`);
}

export const route = new Store(read());
addEventListener("popstate", () => route.set(read()));

export function go(to: Route): void {
  history.pushState({ hasPrevious: true }, "", addressOf(to));
  route.set(to);
}

export function replace(to: Route): void {
  history.replaceState(history.state, "", addressOf(to));
  route.set(to);
}

/** As the browser's Back, except that someone who came by a link goes to the first screen, not off the site. */
export function goBack(): void {
  if (!history.state?.hasPrevious) {
    replace({ screen: "home" });
    return;
  }
  history.back();
  // Going back takes a moment, in which a room just left would show as an invitation.
  route.set({ screen: "home" });
}
