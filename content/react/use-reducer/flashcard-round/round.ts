type Words = Record<string, string>;

interface Round {
  pile: { front: string; back: string }[];
  turned: boolean;
  misses: number;
}

type Action =
  | { type: 'turned' }
  | { type: 'knew' }
  | { type: 'missed' }
  | { type: 'restarted'; words: Words };

export function start(words: Words): Round {
  const pile = Object.entries(words).map(([front, back]) => ({ front, back }));
  return { pile, turned: false, misses: 0 };
}

export function reducer(round: Round, action: Action): Round {
  const [top, ...rest] = round.pile;
  switch (action.type) {
    case 'turned':
      return { ...round, turned: true };
    case 'knew':
      return { ...round, pile: rest, turned: false };
    case 'missed':
      return {
        pile: top ? [...rest, top] : rest,
        turned: false,
        misses: round.misses + 1,
      };
    case 'restarted':
      return start(action.words);
  }
}
