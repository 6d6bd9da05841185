import { Check, ChevronDown, Link2 } from 'lucide-react';
import { useRef, useState, type ComponentType, type ReactNode } from 'react';
import { useSession } from '@/components/workbench/context';
import { Deferred } from '@/components/ui/Deferred';
import { ToolButton } from '@/components/ui/ToolButton';
import { useClipboard } from '@/hooks/useClipboard';
import { loadCode } from '@/sandbox/download/load-code';
import type { Notice } from '@/sandbox/session/session';
import { openerOf } from '@/sandbox/share/opener';
import { sharePath } from '@/sandbox/share/saved-work';
import { withBasePath } from '@/lib/browser/site-url';
import type { ShareMenuProps } from './ShareMenu';

const loadMenu = async (): Promise<ComponentType<ShareMenuProps>> =>
  (await loadCode(import('./ShareMenu'))).ShareMenu;

/** The longest message that Discord takes. */
const CHAT_LIMIT = 2000;

function lengthWarning({ length }: string): Notice | null {
  const [count, limit] = [length, CHAT_LIMIT].map((number) => number.toLocaleString('en-GB'));
  const text = `Copied, but it has ${count} characters, and Discord takes only ${limit}. If your chat refuses it, send the project as a file.`;
  return length > CHAT_LIMIT ? { text, offerDownload: true } : null;
}

/** Copy link, and a menu of the other ways to take the code along. */
export function ShareControls({ title }: { title: string }): ReactNode {
  const session = useSession();
  const { copy, copied } = useClipboard();
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  // Sharing has loaded before any edit, so nothing here outwaits the click's leave to copy.
  async function copyLink(format: (url: string) => string = String): Promise<void> {
    const opener = openerOf(session);
    try {
      await opener.settled();
      const fragment = (await opener.state.sharing?.linkTo(session.workspace.code)) ?? '';
      const text = format(location.origin + withBasePath(sharePath(session.id)) + fragment);
      if (await copy(text)) return session.notify(lengthWarning(text));
      session.notify({ text: 'The browser refused to copy this:', field: text });
    } catch (error) {
      session.notify({
        text: `There is no link, because ${(error as Error).message}.`,
        error: true,
      });
    }
  }

  return (
    <div className="relative flex">
      <ToolButton icon={copied ? Check : Link2} label="Copy link" onClick={() => void copyLink()} />
      <ToolButton
        ref={button}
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
            props={{ title, opener: button, copyLink, close: () => setOpen(false) }}
          />
        </div>
      )}
      <span role="status" className="sr-only">
        {copied && 'Link copied.'}
      </span>
    </div>
  );
}
