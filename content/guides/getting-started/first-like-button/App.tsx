import { useState, type ReactNode } from 'react';

export default function App(): ReactNode {
  const [likes, setLikes] = useState(0);

  function like(): void {
    setLikes(likes + 1);
  }

  return (
    <article>
      <h2>Lemon and olive oil cake</h2>
      <button onClick={like}>Likes: {likes}</button>
    </article>
  );
}
