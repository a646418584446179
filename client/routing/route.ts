import { Store } from "../store/store.ts";

/** The screen that the URL selects. A room code is not validated here. */
export type Route = { screen: "home" | "lobbies" | "workshop" } | { screen: "room"; code: string };

export const debugging = new URLSearchParams(location.search).has("debug");

function parseRoute(): Route {
  const query = new URLSearchParams(location.search);
  const code = query.get("room");
  if (code !== null) return { screen: "room", code };
  return { screen: (["workshop", "lobbies"] as const).find((name) => query.has(name)) ?? "home" };
}

function urlOf(to: Route): string {
  const screen = to.screen === "room" ? `room=${to.code}` : to.screen === "home" ? "" : to.screen;
  const query = [screen, debugging ? "debug" : ""].filter(Boolean).join("&");
  return location.pathname + (query && `?${query}`);
}

export const route = new Store(parseRoute());
addEventListener("popstate", () => route.set(parseRoute()));

export function navigate(to: Route): void {
  history.pushState({ hasPrevious: true }, "", urlOf(to));
  route.set(to);
}

export function replace(to: Route): void {
  history.replaceState(history.state, "", urlOf(to));
  route.set(to);
}

/** Like the browser's Back, except that a player who came by a link goes to the home screen, not off the site. */
export function goBack(): void {
  if (!history.state?.hasPrevious) {
    replace({ screen: "home" });
    return;
  }
  history.back();
  // `history.back()` is asynchronous. Until it finishes, the old room's URL would be shown as an invitation.
  route.set({ screen: "home" });
}
