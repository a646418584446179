import { TOKEN_HEADER } from "../../shared/protocol/admin/api.ts";

export const ADMIN_TOKEN = "a-token-for-these-tests";

/** Calls the admin routes of the server at `url`, as the page does. Throws the server's message for a refusal. */
export function adminClient(url: string) {
  async function call(method: string, path: string, body?: object) {
    const response = await fetch(`${url}api/admin/${path}`, {
      method,
      headers: { [TOKEN_HEADER]: ADMIN_TOKEN, "Content-Type": "application/json" },
      body: body && JSON.stringify(body),
    });
    const answer = await response.json();
    if (!response.ok) throw new Error(`${response.status} ${answer.detail}`);
    return answer;
  }
  return {
    call,
    /** A connected player, as the page lists them. */
    async person(name: string) {
      const { rooms } = await call("GET", "live");
      return rooms.flatMap(({ members }) => members).find((member) => member.name === name);
    },
    sanction: (kind: string, scope: string, person: Record<string, string>, changes = {}) =>
      call("POST", "sanctions", {
        kind,
        scope,
        subject: person[scope],
        name: person.name,
        reason: "Spam",
        minutes: 60,
        ...changes,
      }),
    async liftAll() {
      for (const { id } of (await call("GET", "sanctions")).items) await call("DELETE", `sanctions/${id}`);
    },
  };
}
