export interface Order {
  customer: string;
  total: number;
}

export const ORDERS: Order[] = [
  { customer: 'Acorn Café', total: 140 },
  { customer: 'Birch Books', total: 62 },
  { customer: 'Cedar Dental', total: 310 },
  { customer: 'Dune Surf', total: 95 },
  { customer: 'Elm Nursery', total: 480 },
  { customer: 'Fern Florist', total: 77 },
  { customer: 'Gorse Garage', total: 205 },
  { customer: 'Holly Hotel', total: 890 },
  { customer: 'Ivy Tailors', total: 18 },
  { customer: 'Juniper Bar', total: 126 },
];
