import { useState, type ReactNode } from 'react';
import { createSafeContext } from '@/hooks/createSafeContext';
import { ErrorBoundary } from './ErrorBoundary';

const EURO = { symbol: '€', rate: 1 };
const POUND = { symbol: '£', rate: 0.85 };

const [CurrencyProvider, useCurrency] =
  createSafeContext<typeof EURO>('Currency');

function Price({ euros }: { euros: number }): ReactNode {
  const { symbol, rate } = useCurrency();
  return <strong>{symbol + (euros * rate).toFixed(2)}</strong>;
}

export default function App(): ReactNode {
  const [pounds, setPounds] = useState(false);
  const [open, setOpen] = useState(false);

  return (
    <article>
      <label>
        Currency
        <select onChange={(e) => setPounds(e.target.value === 'Pounds')}>
          <option>Euros</option>
          <option>Pounds</option>
        </select>
      </label>
      <CurrencyProvider value={pounds ? POUND : EURO}>
        <ul className="plain">
          <li>
            Teapot <Price euros={40} />
          </li>
          <li>
            Two cups <Price euros={20} />
          </li>
        </ul>
      </CurrencyProvider>
      <button aria-expanded={open} onClick={() => setOpen(!open)}>
        Basket
      </button>
      {open && (
        <ErrorBoundary>
          <p>
            To pay: <Price euros={60} />
          </p>
        </ErrorBoundary>
      )}
    </article>
  );
}
