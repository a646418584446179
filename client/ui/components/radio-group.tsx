import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";

interface RadioGroupProps<T> {
  label: string;
  options: readonly { value: T; label: ComponentChildren }[];
  value: NoInfer<T>;
  onChange(value: NoInfer<T>): void;
  disabled?: boolean;
}

/** A labelled group of radio buttons, styled as a segmented control. */
export function RadioGroup<T>({ label, options, value, onChange, disabled }: RadioGroupProps<T>): VNode {
  const group = useId();
  return (
    <fieldset class="labelled" disabled={disabled}>
      <legend class="eyebrow">{label}</legend>
      <div class="radio-options">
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
