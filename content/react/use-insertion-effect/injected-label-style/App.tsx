import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useCss } from './useCss';

function JarLabel(): ReactNode {
  const ref = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(0);

  useLayoutEffect(() => {
    if (ref.current) setWidth(ref.current.offsetWidth);
  }, []);

  return (
    <>
      <article ref={ref} className="jar">
        Plum jam
      </article>
      <p role="status">Measured {width} px</p>
    </>
  );
}

export default function App(): ReactNode {
  const [wide, setWide] = useState(false);
  const width = wide ? 240 : 140;
  useCss(`.jar { width: ${width}px }`);

  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={wide}
          onChange={(e) => setWide(e.target.checked)}
        />
        Wide label
      </label>
      <JarLabel key={width} />
    </>
  );
}
