/** The habits of React examples from elsewhere, in one project that mounts itself. */
export const PASTED = {
  '/src/main.jsx': `import React from 'react';
import ReactDOM from 'react-dom/client';
import App from './App.js';
import './index.css';
ReactDOM.createRoot(document.getElementById('root')).render(<React.StrictMode><App /></React.StrictMode>);`,
  '/src/index.css': 'h1 { color: rgb(1, 2, 3) }',
  '/src/data.json': '{ "title": "Café 🎉" }',
  '/src/App.js': `import React, { Suspense, lazy } from 'react';
import { createPortal } from 'react-dom';
import { useToggle } from 'hookbook';
import { useFetch } from '@/hooks/useFetch';
import { Clicks, Form } from './components';
import { isEven } from '@/even';
import data from './data.json';
const Late = lazy(() => import('./pages/Late'));
export default function App() {
  const [on] = useToggle(true);
  const user = useFetch('/api/users/1').data;
  return (
    <>
      <h1>{data.title}</h1>
      <p>Even: {String(on && isEven(10))}</p>
      <p>User: {user?.id}</p>
      <Clicks />
      <Form />
      <Suspense><Late /></Suspense>
      {createPortal(<aside>In a portal</aside>, document.body)}
    </>
  );
}`,
  '/src/components/index.js': `export { default as Clicks } from './Clicks';\nexport * from './Form.tsx';`,
  '/src/components/Clicks.jsx': `import * as React from 'react';
export default class Clicks extends React.Component {
  static defaultProps = { step: 2 };
  state = { count: 0 };
  add = () => this.setState({ count: this.state.count + this.props.step });
  render() { return <button onClick={this.add}>Clicks: {this.state.count}</button>; }
}`,
  '/src/components/Form.tsx': `import { FormEvent } from 'react';
export function Form() {
  function greet(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    alert('Hello, ' + new FormData(event.currentTarget).get('name'));
  }
  return <form onSubmit={greet}><input name="name" aria-label="Name" /></form>;
}`,
  '/src/pages/Late/index.tsx': 'export default () => <p>Loaded late</p>;',
  '/src/even.ts': `import { isOdd } from './odd';\nexport const isEven = (n: number): boolean => n === 0 || isOdd(n - 1);`,
  '/src/odd.ts': `import { isEven } from './even';\nexport const isOdd = (n: number): boolean => n !== 0 && isEven(n - 1);`,
};
