import type { ChangeEvent, RefCallback } from 'react';

/** What a file input holds: one file or none, or a list of them. */
export type FileValue = File | null | undefined | readonly File[];

export interface FileInputProps {
  /** Makes the control a file input. */
  type: 'file';
  /** Set when the value is a list. */
  multiple: boolean;
  /** Stores the chosen files. */
  onChange: (event: ChangeEvent<HTMLInputElement>) => void;
  /** Makes the control show the value, since a file input takes no `value`. */
  ref: RefCallback<HTMLInputElement>;
}

export function isFile(value: unknown): value is File {
  return typeof File !== 'undefined' && value instanceof File;
}

export function readFiles(
  input: HTMLInputElement,
  current: unknown,
): FileValue {
  const files = Array.from(input.files ?? []);
  return Array.isArray(current) || input.multiple ? files : (files[0] ?? null);
}

/** Sets the input's files, after a reset or when it is mounted again. */
function showFiles(input: HTMLInputElement, value: unknown): void {
  const files = [value].flat().filter(isFile);
  const shown = Array.from(input.files ?? []);
  const same =
    files.length === shown.length &&
    files.every((file, i) => file === shown[i]);
  if (same) return;
  input.value = '';
  // The only way to make a list of files. jsdom doesn't have it.
  if (files.length === 0 || typeof DataTransfer === 'undefined') return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

export function fileInputProps(
  value: unknown,
): Omit<FileInputProps, 'onChange'> {
  return {
    type: 'file',
    multiple: Array.isArray(value),
    ref: (input) => {
      if (input) showFiles(input, value);
    },
  };
}
