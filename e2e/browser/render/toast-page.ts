import { h, render } from "preact";
import { useToast } from "../../../client/ui/hooks/use-toast.ts";

function Toast() {
  const [message, show] = useToast(1000);
  Object.assign(window, { show });
  return h("p", null, message?.text ?? "Nothing");
}

render(h(Toast, null), document.body);
