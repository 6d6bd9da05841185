import { Check, ChevronDown, Link2 } from 'lucide-react';
import { useRef, useState, type ComponentType, type ReactNode } from 'react';
import { useSession } from '@/components/workbench/context';
import { Deferred } from '@/components/ui/Deferred';
import { ToolButton } from '@/components/ui/ToolButton';
import { useClipboard } from '@/hooks/useClipboard';
import { sharePath } from '@/sandbox/share/saved-work';
import { withBasePath } from '@/lib/browser/site-url';
import type { ShareMenuProps } from './ShareMenu';

const loadMenu = async (): Promise<ComponentType<ShareMenuProps>> =>
  (await import('./ShareMenu')).ShareMenu;

/** Copy link, and a menu of the other ways to take the code along. */
export function ShareControls({ title }: { title: string }): ReactNode {
  const session = useSession();
  const { copy, copied } = useClipboard();
  const [open, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);

  // The keeper has loaded before any edit, so nothing here outwaits the click's leave to copy.
  async function copyLink(format: (url: string) => string = String): Promise<void> {
    try {
      await session.followAddress();
      const { keeper } = session.state;
      const fragment = keeper?.fragmentFor(session.workspace.changes) ?? '';
      const text = format(location.origin + withBasePath(sharePath(session.id)) + fragment);
      if (await copy(text)) keeper?.checkLength(text);
      else (await session.keep()).say({ text: 'The browser refused to copy this:', field: text });
    } catch (error) {
      const text = `There is no link, because ${(error as Error).message}.`;
      session.state.keeper?.say({ text, error: true });
    }
  }

  return (
    <div className="relative flex">
      <ToolButton icon={copied ? Check : Link2} label="Copy link" onClick={() => void copyLink()} />
      <ToolButton
        ref={opener}
        icon={ChevronDown}
        label="More ways to share"
        showLabel="never"
        aria-expanded={open}
        className="min-w-6! px-0!"
        onClick={() => setOpen(!open)}
      />
      {open && (
        <div className="absolute top-full right-0 z-20 mt-1 w-max max-w-64">
          <Deferred
            load={loadMenu}
            name="The menu"
            props={{ title, opener, copyLink, close: () => setOpen(false) }}
          />
        </div>
      )}
      <span role="status" className="sr-only">
        {copied && 'Link copied.'}
      </span>
    </div>
  );
}
