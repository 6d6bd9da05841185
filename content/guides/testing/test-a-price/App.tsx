import { useState, type ReactNode } from 'react';
import { Currency, Discount, usePrice } from './usePrice';

function Ticket(): ReactNode {
  return <h2>Day ticket: {usePrice(20)}</h2>;
}

export default function App(): ReactNode {
  const [member, setMember] = useState(false);

  return (
    <Currency value="GBP">
      <Discount value={member ? 0.25 : 0}>
        <Ticket />
        <label>
          <input
            type="checkbox"
            checked={member}
            onChange={(e) => setMember(e.target.checked)}
          />
          I am a member
        </label>
      </Discount>
    </Currency>
  );
}
