import { useState, type Dispatch } from 'react';
import { useRebuiltRef } from './useRebuiltRef';

export function useRebuiltReducer<State, Action>(
  reducer: (state: State, action: Action) => State,
  initial: State,
  init?: (initial: State) => State,
): [State, Dispatch<Action>] {
  const latestRef = useRebuiltRef(reducer);
  // eslint-disable-next-line react-hooks/refs -- the next line runs queued actions
  latestRef.current = reducer;
  const [state, setState] = useState(() => (init ? init(initial) : initial));

  // Made once, so that it keeps one identity.
  const [dispatch] = useState(() => (action: Action) => {
    setState((current) => latestRef.current(current, action));
  });

  return [state, dispatch];
}
