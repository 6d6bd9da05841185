import { useState, type ReactNode } from 'react';
import { useDebounce } from '@/hooks/useDebounce';

function isWrong(postcode: string): boolean {
  return postcode !== '' && !/^\d{5}$/.test(postcode);
}

export default function App(): ReactNode {
  const [postcode, setPostcode] = useState('');
  const settled = useDebounce(postcode, 800);

  // Slow to complain, quick to forgive.
  const invalid = isWrong(settled) && isWrong(postcode);

  return (
    <article>
      <label>
        Postcode
        <input
          inputMode="numeric"
          placeholder="75001"
          aria-invalid={invalid}
          value={postcode}
          onChange={(e) => setPostcode(e.target.value)}
        />
      </label>
      {invalid && <p role="alert">A postcode has five digits.</p>}
    </article>
  );
}
