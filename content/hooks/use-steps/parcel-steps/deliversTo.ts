export async function deliversTo(
  city: string,
  signal: AbortSignal,
): Promise<boolean> {
  const wanted = city.trim().toLowerCase();
  const url = `/api/search?q=${encodeURIComponent(wanted)}`;
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error('We could not check that city.');
  const cities: { name: string }[] = await response.json();
  return cities.some(({ name }) => name.toLowerCase() === wanted);
}
