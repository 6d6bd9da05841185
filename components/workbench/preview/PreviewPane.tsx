import clsx from 'clsx';
import { useEffect, useRef, type ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { previewTitle } from '@/sandbox/early-start/early-frame';
import { runWhenNear } from './runWhenNear';
import { ProblemNotice } from './ProblemNotice';
import { Resizable } from './Resizable';
import { TitleBar } from './TitleBar';

interface PreviewPaneProps {
  /** What the frame's title calls the demo. */
  title: string;
  secondTab?: boolean;
  resizable?: boolean;
  showTitle?: boolean;
}

/** The frames inside a slot are the runner's business. This tells React to leave them alone. */
const UNMANAGED = { dangerouslySetInnerHTML: { __html: '' }, suppressHydrationWarning: true };

export function PreviewPane({
  title,
  secondTab = false,
  resizable = false,
  showTitle = false,
}: PreviewPaneProps): ReactNode {
  const { runner } = useSession();
  const status = useStore(runner, (state) => state.status);
  const pane = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!pane.current) return;
    const slots = [...pane.current.querySelectorAll<HTMLElement>('.frame-slot')];
    const detach = runner.previews.attach(
      slots.map((element, index) => ({
        element,
        title: index ? `Another tab: ${title}` : previewTitle(title),
      })),
    );
    // The whole recipe counts, since on a phone its editor can be in view without its preview.
    const suspend = runWhenNear(pane.current.closest('[data-recipe]') ?? pane.current, runner);
    return () => {
      suspend();
      detach();
    };
  }, [runner, title, secondTab, resizable]);

  const slot = clsx('frame-slot', status === 'outdated' && 'opacity-40');
  const preview = <div className={slot} {...UNMANAGED} />;
  return (
    <div ref={pane} className="preview-pane" aria-busy={status === 'starting'}>
      {showTitle && <TitleBar />}
      {resizable ? <Resizable>{preview}</Resizable> : preview}
      {secondTab && (
        <>
          <p className="border-y border-line bg-sunken px-3 text-xs/6 text-muted">Another tab</p>
          <div className={slot} {...UNMANAGED} />
        </>
      )}
      <noscript>
        <p className="absolute inset-0 p-4 text-sm text-muted">The live demo needs JavaScript.</p>
      </noscript>
      <ProblemNotice />
    </div>
  );
}
