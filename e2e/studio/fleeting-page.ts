import { h, render } from "preact";
import { useFleeting } from "../../client/ui/use-fleeting.ts";

function Board() {
  const [message, show] = useFleeting(1000);
  Object.assign(window, { show });
  return h("p", null, message?.text ?? "Nothing");
}

render(h(Board, null), document.body);
