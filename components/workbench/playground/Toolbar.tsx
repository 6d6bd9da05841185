import { Download, FolderOpen } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { download } from '@/components/workbench/share/actions';
import { ShareControls } from '@/components/workbench/share/ShareControls';
import { ShareStatus } from '@/components/workbench/share/ShareStatus';
import { Switch } from '@/components/ui/Switch';
import { ToolButton } from '@/components/ui/ToolButton';
import { Reload } from '@/components/workbench/controls/Reload';
import { Reset } from '@/components/workbench/controls/Reset';
import { StrictModeSwitch } from '@/components/workbench/controls/StrictModeSwitch';
import { STARTERS } from '@/lib/browser/playground/starters';
import { applyStarter, openFiles } from './fileActions';

function StarterSelect(): ReactNode {
  const session = useSession();
  return (
    <select
      aria-label="Start from"
      value=""
      className="tool-button w-24 bg-surface"
      onChange={(event) => {
        const starter = STARTERS.find(({ title }) => title === event.target.value);
        if (starter) void applyStarter(session, starter);
      }}
    >
      <option value="" disabled>
        Starters
      </option>
      {STARTERS.map(({ title }) => (
        <option key={title}>{title}</option>
      ))}
    </select>
  );
}

function OpenFiles(): ReactNode {
  const session = useSession();
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <ToolButton icon={FolderOpen} label="Open files" onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        multiple
        hidden
        accept=".tsx,.ts,.jsx,.js,.css,.json"
        onChange={({ target }) => {
          const picked = [...(target.files ?? [])].map((file) => ({ name: file.name, file }));
          // Otherwise choosing the same file again would be no change.
          target.value = '';
          if (picked.length > 0) void openFiles(session, Promise.resolve(picked));
        }}
      />
    </>
  );
}

function InternetSwitch(): ReactNode {
  const { runner } = useSession();
  const checked = useStore(runner, (state) => state.online);
  return (
    <Switch
      label="Allow internet"
      hint="Let this code reach real addresses, your own network’s too. Turn it on only for code that you trust"
      checked={checked}
      onChange={(online) => {
        // The old frame goes at once: it has the old permission, and the new code may not compile.
        runner.previews.stop();
        runner.configure({ online });
        runner.run();
      }}
    />
  );
}

export function Toolbar(): ReactNode {
  const session = useSession();
  return (
    <div
      role="group"
      aria-label="Playground controls"
      className="needs-script flex flex-wrap items-center justify-between gap-x-2 border-b border-line px-1.5 py-1"
    >
      <div className="flex flex-auto items-center">
        <StarterSelect />
        <OpenFiles />
        <ToolButton
          icon={Download}
          label="Download"
          title="Save this as a Vite and TypeScript project"
          onClick={() => void download(session)}
        />
        <div className="mr-auto flex w-16 justify-center">
          <ShareStatus part="marker" />
        </div>
        <ShareControls title="Hookbook playground" />
      </div>
      <div className="flex items-center @max-5xl:basis-full @max-5xl:*:nth-2:mr-auto">
        <InternetSwitch />
        <StrictModeSwitch />
        <Reset />
        <Reload />
      </div>
    </div>
  );
}
