import { useEffect, type ReactNode } from 'react';
import { ListProvider, useList, useListDispatch } from './list';

function Catalogue(): ReactNode {
  const dispatch = useListDispatch();
  useEffect(() => console.log('Catalogue rendered'));

  return (
    <div className="row">
      {['Emma', 'Dracula', 'Kim'].map((title) => (
        <button key={title} onClick={() => dispatch({ type: 'saved', title })}>
          Save {title}
        </button>
      ))}
    </div>
  );
}

function ReadingList(): ReactNode {
  const titles = useList();
  const dispatch = useListDispatch();
  useEffect(() => console.log('List rendered'));

  if (titles.length === 0) return <p className="muted">Nothing saved yet.</p>;
  return (
    <ul className="plain" aria-label="Reading list">
      {titles.map((title) => (
        <li key={title} className="row">
          <cite style={{ flex: 1 }}>{title}</cite>
          <button
            aria-label={`Remove ${title}`}
            onClick={() => dispatch({ type: 'removed', title })}
          >
            Remove
          </button>
        </li>
      ))}
    </ul>
  );
}

export default function App(): ReactNode {
  return (
    <ListProvider>
      <Catalogue />
      <ReadingList />
    </ListProvider>
  );
}
