import type { ChangeEvent } from 'react';
import { isFile, readFiles } from './fileInput';

export type FieldElement =
  HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export type FieldChangeHandler = (event: ChangeEvent<FieldElement>) => void;

/** What a form control can show: text, a number, a tick or several choices. */
export type FieldValue = string | number | boolean | readonly string[];

/** A checkbox shows its value through `checked`, the rest through `value`. */
export type ValueProps<T> = [T] extends [boolean]
  ? { checked: boolean }
  : [true, T] extends [T, boolean | null | undefined]
    ? { checked: boolean; value?: never }
    : { value: Shown<T> };

type Shown<T> = T extends number
  ? number | ''
  : T extends null | File | readonly File[]
    ? ''
    : T;

export function valueProps<T>(value: T): ValueProps<T> {
  return shownAs(value) as ValueProps<T>;
}

function shownAs(value: unknown): object {
  if (typeof value === 'boolean') return { checked: value };
  // With no value yet, the control could be of either kind.
  if (value === null || value === undefined)
    return { value: '', checked: false };
  // A file input throws if it is given any other `value`.
  const file = isFile(Array.isArray(value) ? value[0] : value);
  return { value: file || Number.isNaN(value) ? '' : value };
}

/**
 * Reads a control as the same type as the value that it shows. While it shows
 * none, the kind of control decides.
 */
export function readField<T>(element: FieldElement, current: T): T {
  const { type, value } = element;
  if (type === 'file')
    return readFiles(element as HTMLInputElement, current) as T;

  const unknown = current === null || current === undefined;
  if (unknown ? type === 'checkbox' : typeof current === 'boolean') {
    if ('checked' in element) return element.checked as T;
  }
  if (
    unknown
      ? type === 'number' || type === 'range'
      : typeof current === 'number'
  ) {
    // Number('') is 0, which would put a 0 back in a field that was cleared.
    return (value.trim() === '' ? NaN : Number(value)) as T;
  }
  if (unknown ? type === 'select-multiple' : Array.isArray(current)) {
    if ('selectedOptions' in element) {
      return Array.from(element.selectedOptions, (option) => option.value) as T;
    }
  }
  return value as T;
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

/** Focuses the first control with one of these names. False if it is disabled. */
export function focusFirst(form: unknown, names: readonly string[]): boolean {
  if (!(form instanceof HTMLFormElement)) return true;
  // Not `form.querySelectorAll`: a control with that name would hide it.
  const named = Element.prototype.querySelectorAll.call(form, '[name]');
  const control = (Array.from(named) as FieldElement[]).find(({ name }) =>
    names.includes(name),
  );
  if (control?.matches(':disabled')) return false;
  control?.focus();
  return true;
}
