import { useState, type ReactNode } from 'react';
import { useEmailNamed, type Email } from './useEmailNamed';
import { useEmailSpread } from './useEmailSpread';

function Card({ title, email }: { title: string; email: Email }): ReactNode {
  const { data, error, copied, copy } = email;
  return (
    <fieldset>
      <legend>{title}</legend>
      {error && <p role="alert">{error.message}</p>}
      {data && <p>{data.email}</p>}
      {data && (
        <button onClick={() => copy(data.email)}>
          {copied ? 'Copied' : 'Copy'}
        </button>
      )}
    </fieldset>
  );
}

export default function App(): ReactNode {
  const [id, setId] = useState('1');
  const spread = useEmailSpread(id);
  const named = useEmailNamed(id);

  return (
    <main>
      <label>
        Member
        <select value={id} onChange={(e) => setId(e.target.value)}>
          <option value="1">Amara</option>
          <option value="99">A deleted account</option>
        </select>
      </label>
      <div className="grid">
        <Card title="Spread" email={spread} />
        <Card title="Named" email={named} />
      </div>
    </main>
  );
}
