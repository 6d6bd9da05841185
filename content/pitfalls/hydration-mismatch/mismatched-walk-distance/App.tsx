import { hydrateRoot } from 'react-dom/client';
import { renderOnServer } from './server';
import { Walk } from './Walk';

// What the walker chose on an earlier visit.
localStorage.setItem('unit', 'miles');

const root = document.getElementById('root') as HTMLElement;
root.innerHTML = renderOnServer(<Walk />);

hydrateRoot(root, <Walk />, {
  onRecoverableError: (error) => console.error(String(error)),
});
