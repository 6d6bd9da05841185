import { useState, type ChangeEvent, type ReactNode } from 'react';

const SAVED = {
  recipient: 'Bruno Costa',
  address: { street: '12 Rua Nova', city: 'Lisbon' },
};

export default function App(): ReactNode {
  const [order, setOrder] = useState(SAVED);
  const { street, city } = order.address;

  function edit(e: ChangeEvent<HTMLInputElement>): void {
    const { name, value } = e.target;
    setOrder({
      ...order,
      address: { ...order.address, [name]: value },
    });
  }

  return (
    <>
      <label>
        Street
        <input name="street" value={street} onChange={edit} />
      </label>
      <label>
        City
        <input name="city" value={city} onChange={edit} />
      </label>
      <p role="status">
        {order.recipient}, {street}, {city}
      </p>
      <button onClick={() => setOrder(SAVED)}>Undo changes</button>
    </>
  );
}
