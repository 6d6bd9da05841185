import { SandpackProvider } from '@codesandbox/sandpack-react';
import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { FileEditor } from './FileEditor';
import { fileMemoryOf } from './fileMemory';
import { theme } from './theme';

// Sandpack's own preview fetches its bundler from another host, so it is never started.
const OPTIONS = { autorun: false, autoReload: false };

export function Editor(): ReactNode {
  const { workspace } = useSession();
  const path = useStore(workspace, (state) => state.activePath);
  const generation = useStore(workspace, (state) => state.generation);
  const memory = fileMemoryOf(workspace, generation);
  return (
    <SandpackProvider theme={theme} options={OPTIONS} className="editor">
      <FileEditor key={`${generation}${path}`} path={path} memory={memory} />
    </SandpackProvider>
  );
}
