export interface Notice {
  id: number;
  text: string;
}

export interface State {
  user: string | null;
  theme: 'light' | 'dark';
  notices: Notice[];
  nextId: number;
}

export type Action =
  | { type: 'signedIn'; user: string }
  | { type: 'signedOut' }
  | { type: 'themeSwitched' }
  | { type: 'notified'; text: string }
  | { type: 'dismissed'; id: number };

export function reducer(state: State, action: Action): State {
  switch (action.type) {
    case 'signedIn':
      return notify({ ...state, user: action.user }, `Hello, ${action.user}.`);
    case 'signedOut':
      return notify({ ...state, user: null, notices: [] }, 'Signed out.');
    case 'themeSwitched':
      return { ...state, theme: state.theme === 'dark' ? 'light' : 'dark' };
    case 'notified':
      return notify(state, action.text);
    case 'dismissed':
      return {
        ...state,
        notices: state.notices.filter(({ id }) => id !== action.id),
      };
  }
}

function notify(state: State, text: string): State {
  const notices = [...state.notices, { id: state.nextId, text }];
  return { ...state, notices, nextId: state.nextId + 1 };
}
