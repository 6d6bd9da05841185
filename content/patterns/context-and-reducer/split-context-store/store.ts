import { createReducerContext } from '@/hooks/createReducerContext';
import { reducer } from './reducer';

export const [StoreProvider, useStore, useDispatch] = createReducerContext(
  reducer,
  { user: null, theme: 'light', notices: [], nextId: 1 },
  'Store',
);
