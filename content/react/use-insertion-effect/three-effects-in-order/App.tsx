import {
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useState,
  type ReactNode,
} from 'react';

function useEffectLog(name: string): void {
  useEffect(() => {
    console.log(`effect: ${name}`);
  }, [name]);

  useLayoutEffect(() => {
    console.log(`layout: ${name}`);
  }, [name]);

  useInsertionEffect(() => {
    console.log(`insertion: ${name}`);
  }, [name]);
}

function Child(): ReactNode {
  useEffectLog('child');
  return <span className="badge">Child</span>;
}

function Parent(): ReactNode {
  useEffectLog('parent');
  return (
    <article>
      Parent <Child />
    </article>
  );
}

export default function App(): ReactNode {
  const [shown, setShown] = useState(false);

  return (
    <>
      <button onClick={() => setShown(!shown)}>
        {shown ? 'Remove' : 'Mount'}
      </button>
      {shown && <Parent />}
    </>
  );
}
