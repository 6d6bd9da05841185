import { useState, type ReactNode } from 'react';
import { useTable } from '@/hooks/useTable';
import initial from './invoices.json';

export default function App(): ReactNode {
  const [invoices, setInvoices] = useState(initial);
  const [showPaid, setShowPaid] = useState(false);
  const table = useTable(invoices, {
    pageSize: 3,
    initialSort: { key: 'amount', direction: 'descending' },
    filter: (invoice) => showPaid || !invoice.paid,
  });
  const total = table.matches.reduce((sum, i) => sum + i.amount, 0);

  function pay(id: number): void {
    setInvoices((all) =>
      all.map((i) => (i.id === id ? { ...i, paid: true } : i)),
    );
  }

  return (
    <div className="stack">
      <label>
        <input
          type="checkbox"
          checked={showPaid}
          onChange={(e) => {
            setShowPaid(e.target.checked);
            table.setPage(1);
          }}
        />
        Include paid invoices
      </label>
      <table style={{ tableLayout: 'fixed' }}>
        <caption>Total: £{total}</caption>
        <tbody>
          {table.rows.map(({ id, client, amount, paid }) => (
            <tr key={id}>
              <th scope="row">{client}</th>
              <td>£{amount}</td>
              <td>
                <button disabled={paid} onClick={() => pay(id)}>
                  {paid ? 'Paid' : 'Mark paid'}
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <nav className="row" aria-label="Pages">
        <button onClick={table.previous} disabled={!table.hasPrevious}>
          Previous
        </button>
        <span role="status">
          Page {table.page} of {table.pageCount}
        </span>
        <button onClick={table.next} disabled={!table.hasNext}>
          Next
        </button>
      </nav>
    </div>
  );
}
