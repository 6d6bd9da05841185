/** Calls `callback` once the calls have stopped for `delay` ms. */
export function debounce<Value>(
  callback: (value: Value) => void,
  delay: number,
): (value: Value) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  return (value) => {
    clearTimeout(timer);
    timer = setTimeout(() => callback(value), delay);
  };
}
