import { useState, type ReactNode } from 'react';
import { useToggle } from '@/hooks/useToggle';

export default function App(): ReactNode {
  const [shown, toggle, setShown] = useToggle();
  const [saved, setSaved] = useState(false);

  return (
    <form
      onChange={() => setSaved(false)}
      onSubmit={(event) => {
        event.preventDefault();
        // Not toggle(): it may be hidden already.
        setShown(false);
        setSaved(true);
      }}
    >
      <label>
        Wi-Fi password
        <input
          type={shown ? 'text' : 'password'}
          defaultValue="lantern-otter-42"
          autoComplete="off"
        />
      </label>
      <div className="row">
        <button type="button" aria-pressed={shown} onClick={toggle}>
          Show password
        </button>
        <button className="primary">Save</button>
        <span role="status">{saved && 'Saved.'}</span>
      </div>
    </form>
  );
}
