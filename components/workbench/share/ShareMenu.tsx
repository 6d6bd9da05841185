import { Download, FileText, SquareCode, Type, type LucideIcon } from 'lucide-react';
import { useRef, type ReactNode, type RefObject } from 'react';
import { useSession } from '@/components/workbench/context';
import { ToolButton } from '@/components/ui/ToolButton';
import { useClickOutside } from '@/hooks/useClickOutside';
import { useEventListener } from '@/hooks/useEventListener';
import { download, openInPlayground } from './actions';

export interface ShareMenuProps {
  title: string;
  opener: RefObject<HTMLButtonElement | null>;
  copyLink: (format: (url: string) => string) => Promise<void>;
  close: () => void;
}

export function ShareMenu({ title, opener, copyLink, close }: ShareMenuProps): ReactNode {
  const session = useSession();
  const menu = useRef<HTMLDivElement>(null);

  function closeToOpener(): void {
    close();
    opener.current?.focus();
  }

  useClickOutside([menu, opener], close);
  // A click in a demo reaches this page only as a loss of focus.
  useEventListener('blur', close);
  useEventListener('focusin', ({ target }) => {
    if (target !== opener.current && !menu.current?.contains(target as Node)) close();
  });
  useEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      closeToOpener();
    },
    () => window,
    { capture: true },
  );

  const linkText = title.replace(/[\\[\]<>*_`]/g, '\\$&');
  const items: [LucideIcon, string, () => Promise<void>][] = [
    [Type, 'Copy title and link', () => copyLink((url) => `${title}: ${url}`)],
    [FileText, 'Copy as Markdown', () => copyLink((url) => `[${linkText}](${url})`)],
  ];
  if (session.id !== 'playground') {
    items.push(
      [SquareCode, 'Open in playground', () => openInPlayground(session)],
      [Download, 'Download', () => download(session)],
    );
  }

  return (
    <div ref={menu} className="grid rounded-lg border border-line bg-surface p-1 shadow-lg">
      {items.map(([icon, label, act]) => (
        <ToolButton
          key={label}
          icon={icon}
          label={label}
          title={undefined}
          showLabel="always"
          className="h-9! justify-start! gap-2.5! px-2.5! text-ink!"
          onClick={() => {
            closeToOpener();
            void act();
          }}
        />
      ))}
    </div>
  );
}
