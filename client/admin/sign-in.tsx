import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { request, setToken } from "./admin-api.ts";
import { Field, Form } from "./controls.tsx";

export function SignIn(): VNode {
  const [text, setText] = useState("");
  async function signIn(): Promise<void> {
    const given = text.trim();
    // A header can't hold other characters, and neither can a token.
    if (!/^[!-~]+$/.test(given)) throw new Error("That is not the admin token.");
    await request("GET", "live", undefined, given);
    setToken(given);
  }
  return (
    <main class="screen">
      <div class="panel stack sign-in">
        <h1>Emberdeep admin</h1>
        <Form submit="Sign in" onSubmit={signIn}>
          <Field label="Admin token">
            <input
              type="password"
              class="field"
              autocomplete="current-password"
              required
              value={text}
              onInput={(event) => setText(event.currentTarget.value)}
            />
          </Field>
          <p class="hint">This is the server's --admin-token. Only this tab keeps it.</p>
        </Form>
      </div>
    </main>
  );
}
