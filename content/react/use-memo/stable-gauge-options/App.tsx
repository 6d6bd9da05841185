import { useEffect, useMemo, useState, type ReactNode } from 'react';

interface Props {
  options: { unit: string; max: number };
  value: number;
}

function Gauge({ options, value }: Props): ReactNode {
  useEffect(() => {
    // This is where a chart library would be set up.
    console.log(`Gauge set up in ${options.unit}`);
  }, [options]);

  return (
    <p>
      <output>
        {value} {options.unit}
      </output>
      <meter aria-label="Temperature" value={value} max={options.max} />
    </p>
  );
}

export default function App(): ReactNode {
  const [room, setRoom] = useState('Kitchen');
  const [imperial, setImperial] = useState(false);

  const options = useMemo(
    () => (imperial ? { unit: '°F', max: 104 } : { unit: '°C', max: 40 }),
    [imperial],
  );

  return (
    <>
      <label>
        Room
        <input value={room} onChange={(e) => setRoom(e.target.value)} />
      </label>
      <label>
        <input
          type="checkbox"
          checked={imperial}
          onChange={(e) => setImperial(e.target.checked)}
        />
        Fahrenheit
      </label>
      <article>
        <h2>{room}</h2>
        <Gauge options={options} value={imperial ? 68 : 20} />
      </article>
    </>
  );
}
