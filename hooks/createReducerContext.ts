import {
  createElement,
  useReducer,
  type Dispatch,
  type ReactElement,
  type ReactNode,
} from 'react';
import { createSafeContext } from './createSafeContext';

export interface ReducerProviderProps<State> {
  /** Starts this provider from another state. Read once, on mount. */
  initialState?: State;
  /** The components that share the state. */
  children?: ReactNode;
}

export type ReducerContext<State, Action> = [
  Provider: (props: ReducerProviderProps<State>) => ReactElement,
  useStateValue: () => State,
  useDispatch: () => Dispatch<Action>,
];

/**
 * Shares a reducer's state with a tree of components. Those that only dispatch
 * don't render when the state changes.
 *
 * @param reducer Returns the next state, given the current one and an action.
 * @param initial The state that each provider starts from.
 * @param name Names the provider in errors and in React DevTools.
 * @returns A provider, a hook for the state, and a hook for `dispatch`.
 *
 * @example
 * const [ScoreProvider, useScore, useAddPoints] = createReducerContext(
 *   (score: number, points: number) => score + points,
 *   0,
 *   'Score',
 * );
 */
export function createReducerContext<State, Action>(
  reducer: (state: State, action: Action) => State,
  initial: NoInfer<State>,
  name: string = 'Reducer',
): ReducerContext<State, Action> {
  // Two contexts: the state changes often, and `dispatch` never does.
  const [StateProvider, useStateValue] = createSafeContext<State>(name);
  const [DispatchProvider, useDispatch] =
    createSafeContext<Dispatch<Action>>(name);

  function Provider({
    initialState = initial,
    children,
  }: ReducerProviderProps<State>): ReactElement {
    const [state, dispatch] = useReducer(reducer, initialState);
    return createElement(
      DispatchProvider,
      { value: dispatch },
      createElement(StateProvider, { value: state }, children),
    );
  }
  Provider.displayName = `${name}Provider`;

  return [Provider, useStateValue, useDispatch];
}
