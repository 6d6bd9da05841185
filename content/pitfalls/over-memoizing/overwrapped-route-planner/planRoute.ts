type Stop = [name: string, x: number, y: number];
type Route = { stops: Stop[]; length: number };

const DEPOT: Stop = ['Depot', 0, 0];
const STOPS: Stop[] = [
  ['Mill', 5, 1],
  ['Quay', 1, 4],
  ['Farm', 8, 6],
  ['Inn', 2, 1],
  ['Abbey', 4, 8],
  ['Forge', 9, 2],
  ['Weir', 5, 5],
];

function distance(a: Stop, b: Stop): number {
  return Math.hypot(a[1] - b[1], a[2] - b[2]);
}

function shortest(from: Stop, left: Stop[], end?: Stop): Route {
  if (left.length === 0) {
    return end
      ? { stops: [from, end], length: distance(from, end) }
      : { stops: [from], length: 0 };
  }
  return left
    .map((next) => {
      const others = left.filter((stop) => stop !== next);
      const rest = shortest(next, others, end);
      return {
        stops: [from, ...rest.stops],
        length: distance(from, next) + rest.length,
      };
    })
    .reduce((a, b) => (b.length < a.length ? b : a));
}

/** Tries all 5,040 orders of the stops. */
export function planRoute(trip: { returning: boolean }): string[] {
  // The tests count these lines.
  console.log('Planning the route');
  const end = trip.returning ? DEPOT : undefined;
  return shortest(DEPOT, STOPS, end).stops.map(([name]) => name);
}
