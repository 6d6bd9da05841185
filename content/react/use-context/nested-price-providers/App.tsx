import { createContext, useContext, useState, type ReactNode } from 'react';

const CurrencyContext = createContext('Euros');
const DiscountContext = createContext(0);

function Price({ euros }: { euros: number }): ReactNode {
  const currency = useContext(CurrencyContext);
  const discount = useContext(DiscountContext);
  const due = (euros * (100 - discount)) / 100;

  return <output>{currency === 'Euros' ? `€${due}` : `${due * 11} kr`}</output>;
}

export default function App(): ReactNode {
  const [currency, setCurrency] = useState('Euros');

  return (
    <CurrencyContext value={currency}>
      <label>
        Currency
        <select value={currency} onChange={(e) => setCurrency(e.target.value)}>
          <option>Euros</option>
          <option>Kronor</option>
        </select>
      </label>
      <p>
        Gift card: <Price euros={40} />
      </p>
      <DiscountContext value={10}>
        <article>
          <p>
            Kettle, on offer: <Price euros={40} />
          </p>
          <DiscountContext value={50}>
            <p>
              Lamp, clearance: <Price euros={40} />
            </p>
          </DiscountContext>
        </article>
      </DiscountContext>
    </CurrencyContext>
  );
}
