// The HTTP API for profiles and boards. Each function rejects with an Error whose message is for the player.
import { failure, isFailureCode } from "../../shared/protocol/lobby/failures.ts";
import type { Board, Profile } from "../../shared/protocol/results/api.ts";
import { failureText } from "../i18n/server-text.ts";
import { t } from "../i18n/t.ts";
import { storedSecret } from "./profile-secret.ts";

const TIMEOUT_MS = 10_000;

async function request<T>(method: string, path: string, secret = storedSecret()): Promise<T> {
  const headers: HeadersInit = secret ? { "Emberdeep-Profile": secret } : {};
  const response = await fetch(`api/${path}`, { method, headers, signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(
    () => null,
  );
  const body = await response?.json().catch(() => null);
  if (response?.ok && body) return body;
  const code = String(body?.error);
  // The only thing that the page asks for by its id is a run to post.
  if (code === "unknown") throw new Error(t("post.refused"));
  if (code === "unavailable") throw new Error(t("profile.storage-down"));
  throw new Error(failureText(failure(isFailureCode(code) ? code : "unreachable")));
}

/** The profile is null until it has a stored match. */
export function fetchProfile(secret: string): Promise<{ profile: Profile | null; isDurable: boolean }> {
  return request("GET", "profile", secret);
}

/** `keepSecret` is true while the profile is under a sanction, which a new secret would escape. */
export function deleteProfile(secret: string): Promise<{ keepSecret: boolean }> {
  return request("DELETE", "profile", secret);
}

/** Empty values are left out. */
export function fetchBoard(query: Record<string, string>): Promise<Board> {
  return request("GET", `boards?${new URLSearchParams(Object.entries(query).filter(([, value]) => value))}`);
}

export function postRun(matchId: string): Promise<{ onBoard: boolean }> {
  return request("POST", `records/${matchId}`);
}
