import { Store } from "../store/store.ts";

/** The screen that the URL selects. A room code is not validated here. */
export type Route =
  | { screen: "home" | "lobbies" | "workshop" | "profile" | "leaderboard" }
  | { screen: "room"; code: string }
  /** `id` is a match's, or "" for a file. */
  | { screen: "replay"; id: string };

export const debugging = new URLSearchParams(location.search).has("debug");

function parseLanguage(): string {
  return new URLSearchParams(location.search).get("lang") ?? "";
}

/** The tag in `?lang=`, or "". It stays in the address from screen to screen, and is not stored. */
export const addressLanguage = new Store(parseLanguage());

/** Older entries of the history still have this tag, and Back must not undo the player's choice. */
let forgottenLanguage = "";

export function forgetAddressLanguage(): void {
  forgottenLanguage = addressLanguage.value || forgottenLanguage;
  const url = new URL(location.href);
  if (url.searchParams.has("lang")) {
    url.searchParams.delete("lang");
    history.replaceState(history.state, "", url);
  }
  addressLanguage.set("");
}

function parseRoute(): Route {
  const query = new URLSearchParams(location.search);
  const code = query.get("room");
  if (code !== null) return { screen: "room", code };
  const id = query.get("replay");
  if (id !== null) return { screen: "replay", id };
  return {
    screen: (["workshop", "lobbies", "profile", "leaderboard"] as const).find((name) => query.has(name)) ?? "home",
  };
}

function queryOf(to: Route): string {
  if (to.screen === "room") return `room=${to.code}`;
  if (to.screen === "replay" && to.id) return `replay=${encodeURIComponent(to.id)}`;
  return to.screen === "home" ? "" : to.screen;
}

export function urlOf(to: Route): string {
  const language = addressLanguage.value && `lang=${encodeURIComponent(addressLanguage.value)}`;
  const query = [queryOf(to), language, debugging ? "debug" : ""].filter(Boolean).join("&");
  return location.pathname + (query && `?${query}`);
}

export const route = new Store(parseRoute());

/** While this is set, Back and Forward stay at `url` and call `onAttempt`. */
let guard: { url: string; onAttempt(): void } | null = null;

addEventListener("popstate", () => {
  const language = parseLanguage();
  if (language && language !== forgottenLanguage) addressLanguage.set(language);
  if (!guard) return route.set(parseRoute());
  history.pushState({ hasPrevious: true }, "", guard.url);
  guard.onAttempt();
});

/**
 * Keeps the player on this screen until the returned function is called. Back, by any button, key or swipe, calls
 * `onAttempt` instead, and the browser asks before it reloads or closes the page.
 */
export function guardAgainstLeaving(onAttempt: () => void): () => void {
  const own = { url: location.href, onAttempt };
  guard = own;
  // A player who came by a link needs an entry to go back to, because a page can't stop Back from leaving the site.
  if (!history.state?.hasPrevious) {
    history.replaceState(null, "", urlOf({ screen: "home" }));
    history.pushState({ hasPrevious: true }, "", own.url);
  }
  const confirm = (event: Event): void => event.preventDefault();
  addEventListener("beforeunload", confirm);
  return () => {
    if (guard === own) guard = null;
    removeEventListener("beforeunload", confirm);
  };
}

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
  guard = null;
  if (!history.state?.hasPrevious) {
    replace({ screen: "home" });
    return;
  }
  history.back();
  // `history.back()` is asynchronous. Until it finishes, the old room's URL would be shown as an invitation.
  route.set({ screen: "home" });
}
