import type { ChangeEvent } from 'react';

export type FieldElement =
  HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export type FieldChangeHandler = (event: ChangeEvent<FieldElement>) => void;

/** What a form control can show: text, a number, a tick or several choices. */
export type FieldValue = string | number | boolean | readonly string[];

/** A checkbox shows its value through `checked`, the rest through `value`. */
export type ValueProps<T> = [T] extends [boolean]
  ? { checked: boolean }
  : { value: T extends number ? number | '' : T };

export function valueProps<T>(value: T): ValueProps<T> {
  const props =
    typeof value === 'boolean'
      ? { checked: value }
      : { value: Number.isNaN(value) ? '' : (value ?? '') };
  return props as ValueProps<T>;
}

/** Reads a control as the same type as the value that it shows. */
export function readField<T>(element: FieldElement, current: T): T {
  if (typeof current === 'boolean' && 'checked' in element) {
    return element.checked as T;
  }
  if (typeof current === 'number') {
    // Number('') is 0, which would put a 0 back in a field that was cleared.
    return (element.value.trim() === '' ? NaN : Number(element.value)) as T;
  }
  if (Array.isArray(current) && 'selectedOptions' in element) {
    return Array.from(element.selectedOptions, (option) => option.value) as T;
  }
  return element.value as T;
}

/** The props of one radio button, or of one checkbox in a group. */
export function choiceProps(
  value: unknown,
  choice: unknown,
): { value: string; checked: boolean } {
  const checked = Array.isArray(value)
    ? value.includes(choice)
    : value === choice;
  return { value: String(choice), checked };
}

/** A radio button replaces the value. A checkbox joins or leaves the list. */
export function readChoice<T>(
  element: FieldElement,
  current: T,
  choice: unknown,
): T {
  if (!Array.isArray(current)) return choice as T;
  const others = current.filter((item) => item !== choice);
  return (
    'checked' in element && element.checked ? [...others, choice] : others
  ) as T;
}

/** The same choices in another order are no change: gives `initial` back. */
export function orInitial<T>(value: T, initial: T): T {
  const same =
    Array.isArray(value) &&
    Array.isArray(initial) &&
    value.length === initial.length &&
    value.every((choice) => initial.includes(choice));
  return same ? initial : value;
}

/** Focuses the form's first control that has one of these names. */
export function focusFirst(form: unknown, names: readonly string[]): void {
  if (!(form instanceof HTMLFormElement)) return;
  Array.from(form.querySelectorAll<FieldElement>('[name]'))
    .find((control) => names.includes(control.name))
    ?.focus();
}
