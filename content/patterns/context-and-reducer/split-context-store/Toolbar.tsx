import type { ReactNode } from 'react';
import { useDispatch } from './store';

export function Toolbar(): ReactNode {
  const dispatch = useDispatch();
  console.log('Toolbar rendered');

  return (
    <div className="row">
      <button onClick={() => dispatch({ type: 'signedIn', user: 'Amara' })}>
        Sign in
      </button>
      <button onClick={() => dispatch({ type: 'signedOut' })}>Sign out</button>
      <button onClick={() => dispatch({ type: 'themeSwitched' })}>
        Switch theme
      </button>
      <button onClick={() => dispatch({ type: 'notified', text: 'Saved.' })}>
        Save
      </button>
    </div>
  );
}
