/** Like `setTimeout`, but returns the function that cancels it. */
export function after(delay: number, callback: () => void): () => void {
  const id = setTimeout(callback, delay);
  return () => clearTimeout(id);
}
