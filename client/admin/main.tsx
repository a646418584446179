import { render, type VNode } from "preact";
import { useStore } from "../ui/hooks/use-store.ts";
import { token } from "./admin-api.ts";
import { Dashboard } from "./dashboard.tsx";
import { SignIn } from "./sign-in.tsx";

function AdminPage(): VNode {
  return useStore(token) ? <Dashboard /> : <SignIn />;
}

render(<AdminPage />, document.getElementById("page") as HTMLElement);
