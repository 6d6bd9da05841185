import type { ReactNode } from 'react';
import { useSession } from '@/components/workbench/context';

const PATH = '/App.test.tsx';

const STARTER = `import { render } from '@testing-library/react';
import { expect, it } from 'vitest';
import App from './App';

it('shows something', () => {
  const { container } = render(<App />);
  expect(container).not.toBeEmptyDOMElement();
});
`;

export function NoTests(): ReactNode {
  const { workspace } = useSession();

  function addStarter(): void {
    const inSrc = workspace.state.paths.some((path) => path.startsWith('/src/App.'));
    const path = inSrc ? `/src${PATH}` : PATH;
    workspace.edit(path, STARTER);
    workspace.showFile(path, 5);
  }

  return (
    <p className="text-[13px] text-muted">
      This example has no tests. Any <code>*.test.tsx</code> file runs here, with Vitest and Testing
      Library.{' '}
      <button
        type="button"
        className="min-h-6 cursor-pointer font-semibold text-ink underline"
        onClick={addStarter}
      >
        Add a test
      </button>
    </p>
  );
}
