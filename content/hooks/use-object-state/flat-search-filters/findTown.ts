/** Stands in for a location look-up, which takes a moment. */
export function findTown(): Promise<string> {
  return new Promise((resolve) => setTimeout(resolve, 1000, 'Leeds'));
}
