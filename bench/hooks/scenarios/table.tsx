import type { ReactNode } from 'react';
import { find, press, type Scenario } from '../harness';

export interface Order {
  code: string;
  customer: string;
  city: string;
  amount: number;
}

export interface TableProps {
  orders: Order[];
}

export const COLUMNS = ['code', 'customer', 'city', 'amount'] as const;
export const PAGE_SIZE = 20;

const SYLLABLES = 'an bel cor da el fin gar ha is jo ka lin mar no or pe ri sa tu vi'.split(' ');
const CITIES = ['Lisbon', 'Zürich', 'Oslo', 'São Paulo', 'Nairobi', 'Kraków', 'Lima', 'Osaka'];

/** The same orders each time, in no order. Nearly every code, customer and amount is different. */
function makeOrders(size: number): Order[] {
  let seed = 1;
  const below = (limit: number): number => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const name = (length: number): string =>
    Array.from({ length }, () => SYLLABLES[below(SYLLABLES.length)])
      .join('')
      .replace(/^./, (letter) => letter.toUpperCase());
  const orders = Array.from({ length: size }, () => ({
    code: `INV-${below(10_000_000)}`,
    customer: `${name(2)} ${name(3)}`,
    city: CITIES[below(CITIES.length)],
    amount: below(1_000_000) / 100,
  }));
  // As from a server. The engine keeps a joined string in pieces until someone reads it.
  return JSON.parse(JSON.stringify(orders));
}

interface ViewProps {
  rows: readonly Order[];
  count: number;
  query: string;
  onQuery: (query: string) => void;
  onSort: (column: keyof Order) => void;
}

export function TableView({ rows, count, query, onQuery, onSort }: ViewProps): ReactNode {
  return (
    <>
      <input value={query} onChange={(event) => onQuery(event.target.value)} />
      <output>{count}</output>
      <table>
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <th key={column} id={column} onClick={() => onSort(column)}>
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {COLUMNS.map((column) => (
                <td key={column}>{row[column]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

const sortBy = (column: keyof Order) => () => find(`#${column}`).click();

const type = (key: string) => () => {
  find('input').focus();
  press(key);
};

function clearSearch(): void {
  find<HTMLInputElement>('input').select();
  press('Backspace');
}

export const scenario: Scenario<TableProps> = {
  props: (size) => ({ orders: makeOrders(size) }),
  steps: [
    { name: 'Search, first key', actions: [type('r')] },
    { name: 'Search, each later key', actions: [...'isa'].map(type) },
    { actions: [clearSearch] },
    { name: 'Search for a digit', actions: [type('7')] },
    { actions: [clearSearch] },
    { name: 'Sort by text', actions: [sortBy('customer')] },
    { name: 'Reverse that sort', actions: [sortBy('customer')] },
    { name: 'Sort by text with digits', actions: [sortBy('code')] },
    { name: 'Sort by number', actions: [sortBy('amount')] },
    { name: 'Search sorted rows, each key', actions: [...'el'].map(type) },
  ],
  read: () => find('main').textContent,
};
