import { useState, type Dispatch } from 'react';

export function useSlippedReducer<State, Action>(
  reducer: (state: State, action: Action) => State,
  initial: State,
): [State, Dispatch<Action>] {
  const [state, setState] = useState(initial);

  // The slip: a new function each render, tied to that render's state.
  return [state, (action) => setState(reducer(state, action))];
}
