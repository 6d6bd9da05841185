/** Stands in for a live feed. Returns a function that stops it. */
export function follow(
  who: string,
  station: string,
  onTrain: (train: string) => void,
): () => void {
  console.log(`${who} follows ${station}`);
  const train = station === 'Leeds' ? '09:12 to Hull' : '09:20 to Durham';
  const timer = setTimeout(() => onTrain(train), 200);

  return () => {
    console.log(`${who} leaves ${station}`);
    clearTimeout(timer);
  };
}
