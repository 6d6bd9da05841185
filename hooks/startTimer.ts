/** Past 32 bits (24.8 days), `setTimeout` overflows and fires at once. */
const LONGEST_WAIT = 2 ** 31 - 1;

/** `setTimeout` for a delay of any length. Returns a function to stop it. */
export function startTimer(callback: () => void, delay: number): () => void {
  let id: ReturnType<typeof setTimeout>;

  function wait(left: number): void {
    id =
      left > LONGEST_WAIT
        ? setTimeout(() => wait(left - LONGEST_WAIT), LONGEST_WAIT)
        : setTimeout(callback, left);
  }

  wait(delay);
  return () => clearTimeout(id);
}
