import { useReducer, type ReactNode } from 'react';
import { reducer, start } from './round';

const words = { 'le chien': 'dog', 'le chat': 'cat', 'le hibou': 'owl' };

export default function App(): ReactNode {
  const [round, dispatch] = useReducer(reducer, words, start);
  const card = round.pile.at(0);

  return (
    <article>
      <h2>{card?.front ?? 'All learnt'}</h2>
      {card && !round.turned && (
        <button onClick={() => dispatch({ type: 'turned' })}>Turn over</button>
      )}
      {card && round.turned && (
        <div className="row">
          <strong>{card.back}</strong>
          <button onClick={() => dispatch({ type: 'knew' })}>Knew it</button>
          <button onClick={() => dispatch({ type: 'missed' })}>
            Again later
          </button>
        </div>
      )}
      <p className="muted">
        {round.pile.length} left, {round.misses} missed
      </p>
      <button onClick={() => dispatch({ type: 'restarted', words })}>
        Start again
      </button>
    </article>
  );
}
