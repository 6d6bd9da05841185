import { Component, useState, type ReactNode } from 'react';

type Props = { drink: string; serve: (line: string) => void };

class ClassOrder extends Component<Props> {
  order = (): void => {
    setTimeout(() => {
      this.props.serve(`The class brings ${this.props.drink}`);
    }, 2000);
  };

  override render(): ReactNode {
    return <button onClick={this.order}>Order from the class</button>;
  }
}

function FunctionOrder({ drink, serve }: Props): ReactNode {
  function order(): void {
    setTimeout(() => {
      serve(`The function brings ${drink}`);
    }, 2000);
  }

  return <button onClick={order}>Order from the function</button>;
}

export default function App(): ReactNode {
  const [drink, setDrink] = useState('tea');
  const [served, setServed] = useState<string[]>([]);
  const serve = (line: string): void =>
    setServed((lines) => [...lines.slice(-1), line]);

  return (
    <div className="stack">
      <div className="row">
        <ClassOrder drink={drink} serve={serve} />
        <FunctionOrder drink={drink} serve={serve} />
      </div>
      <label>
        Drink
        <select value={drink} onChange={(e) => setDrink(e.target.value)}>
          <option>tea</option>
          <option>coffee</option>
        </select>
      </label>
      <ul aria-live="polite">
        {served.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
    </div>
  );
}
