import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";

interface ChoiceProps<T> {
  label: string;
  options: readonly { value: T; label: ComponentChildren }[];
  value: NoInfer<T>;
  onChange(value: NoInfer<T>): void;
  disabled?: boolean;
}

/** One of a few, all in view. */
export function Choice<T>({ label, options, value, onChange, disabled }: ChoiceProps<T>): VNode {
  const group = useId();
  return (
    <fieldset class="labelled" disabled={disabled}>
      <legend class="eyebrow">{label}</legend>
      <div class="choice-options">
        {options.map((option) => (
          <label key={String(option.value)}>
            <input type="radio" name={group} checked={option.value === value} onChange={() => onChange(option.value)} />
            <span>{option.label}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
