import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import './menu.css';

function Details(): ReactNode {
  const ref = useRef<HTMLUListElement>(null);
  const [above, setAbove] = useState(false);

  useLayoutEffect(() => {
    if (!ref.current) return;
    const { bottom } = ref.current.getBoundingClientRect();
    setAbove(bottom > window.innerHeight);
  }, []);

  return (
    <ul
      ref={ref}
      className="menu"
      style={above ? { bottom: '100%' } : { top: '100%' }}
    >
      <li>2 pages</li>
      <li>Edited on Monday</li>
      <li>Shared with Grace</li>
    </ul>
  );
}

export default function App(): ReactNode {
  const [open, setOpen] = useState<string | null>(null);

  return (
    <div className="files">
      {['Agenda.pdf', 'Minutes.pdf'].map((file) => (
        <div key={file} className="file">
          <button
            aria-expanded={open === file}
            onClick={() => setOpen(open === file ? null : file)}
          >
            {file}
          </button>
          {open === file && <Details />}
        </div>
      ))}
    </div>
  );
}
