import { useRef, useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [amount, setAmount] = useState(10);
  const [report, setReport] = useState('');
  const latest = useRef(amount);

  function raise(): void {
    const next = amount + 5;
    setAmount(next);
    latest.current = next;
  }

  function bidLater(): void {
    setReport('Waiting…');
    setTimeout(() => {
      setReport(`State said €${amount}. ` + `The ref said €${latest.current}.`);
    }, 3000);
  }

  return (
    <article>
      <h2>Your bid: €{amount}</h2>
      <div className="row">
        <button onClick={bidLater}>Bid in 3 s</button>
        <button onClick={raise}>Raise by €5</button>
      </div>
      <p role="status">{report}</p>
    </article>
  );
}
