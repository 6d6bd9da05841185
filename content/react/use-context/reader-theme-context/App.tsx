import {
  createContext,
  memo,
  useContext,
  useState,
  type ReactNode,
} from 'react';

const THEMES = {
  Paper: { background: '#f6ecd6', color: '#3d3020' },
  Night: { background: '#1c2333', color: '#dfe6f5' },
};
type Theme = keyof typeof THEMES;

const ThemeContext = createContext<Theme>('Paper');

function Book({ title }: { title: string }): ReactNode {
  const theme = useContext(ThemeContext);
  return <article style={THEMES[theme]}>{title}</article>;
}

// memo skips Shelf when App renders. The books still update.
const Shelf = memo(function Shelf(): ReactNode {
  return (
    <section>
      <Book title="Middlemarch" />
      <Book title="Persuasion" />
    </section>
  );
});

export default function App(): ReactNode {
  const [theme, setTheme] = useState<Theme>('Paper');

  return (
    <ThemeContext value={theme}>
      <label>
        Theme
        <select
          value={theme}
          onChange={(e) => setTheme(e.target.value as Theme)}
        >
          <option>Paper</option>
          <option>Night</option>
        </select>
      </label>
      <Shelf />
    </ThemeContext>
  );
}
