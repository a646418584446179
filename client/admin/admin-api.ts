import { TOKEN_HEADER } from "../../shared/protocol/admin/api.ts";
import { FAILURES } from "../../shared/protocol/lobby/failures.ts";
import { Store } from "../store/store.ts";

const TOKEN_KEY = "emberdeep.admin";
const TIMEOUT_MS = 10_000;

function storedToken(): string {
  try {
    return sessionStorage.getItem(TOKEN_KEY) ?? "";
  } catch {
    return "";
  }
}

/** "" when signed out. Only this tab keeps it, until it closes. */
export const token = new Store(storedToken());
/** The last action that succeeded. Each change makes the lists load again. */
export const lastAction = new Store<{ text: string } | null>(null);

export function setToken(value: string): void {
  token.set(value);
  lastAction.set(null);
  try {
    if (value) sessionStorage.setItem(TOKEN_KEY, value);
    else sessionStorage.removeItem(TOKEN_KEY);
  } catch {
    // Where storage is blocked, a reload signs out.
  }
}

/** Rejects with an Error whose message is for the operator. */
export async function request<T>(method: string, path: string, body?: object, using = token.value): Promise<T> {
  const response = await fetch(`api/admin/${path}`, {
    method,
    headers: { [TOKEN_HEADER]: using, ...(body && { "Content-Type": "application/json" }) },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (response?.ok && answer) return answer;
  // The token has been changed. Asking again would only use up the guesses.
  if (response?.status === 401) setToken("");
  throw new Error(answer?.detail ?? FAILURES.unreachable);
}

/** Makes a change, and shows `done` if it succeeds. */
export async function act(done: string, method: "POST" | "DELETE", path: string, body?: object): Promise<void> {
  await request(method, path, body);
  lastAction.set({ text: done });
}
