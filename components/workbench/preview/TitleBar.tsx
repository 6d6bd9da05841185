import { PanelTop } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useSession } from '@/components/workbench/context';

/** Shows the demo's `document.title` as a browser's tab would. */
export function TitleBar(): ReactNode {
  const { runner } = useSession();
  const [title, setTitle] = useState('');

  useEffect(
    () =>
      runner.messages.listen((message, preview) => {
        if (message.type === 'title' && preview === 0) setTitle(message.title);
      }),
    [runner],
  );

  return (
    <div className="flex h-8 flex-none items-end border-b border-line bg-sunken px-2">
      <p className="-mb-px flex h-7 max-w-full min-w-32 items-center gap-2 rounded-t-lg border border-b-0 border-line bg-page px-3 text-xs">
        <PanelTop aria-hidden size={13} className="flex-none text-muted" />
        <span className="sr-only">Document title: </span>
        <span data-document-title className="truncate">
          {title}
        </span>
      </p>
    </div>
  );
}
