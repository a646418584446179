// What the tags in a catalog's lines draw, for `rich`.
import type { ComponentChildren, VNode } from "preact";

export const hint = (text: ComponentChildren): VNode => <span class="hint">{text}</span>;
/** For screen readers only. */
export const hidden = (text: ComponentChildren): VNode => <span class="visually-hidden">{text}</span>;

export const bold = (text: ComponentChildren): VNode => <b>{text}</b>;
