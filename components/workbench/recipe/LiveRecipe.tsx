'use client';

import { useRef, type CSSProperties, type ReactNode } from 'react';
import { PreviewPane } from '@/components/workbench/preview/PreviewPane';
import { SessionContext } from '@/components/workbench/context';
import { ShareControls } from '@/components/workbench/share/ShareControls';
import { ShareStatus } from '@/components/workbench/share/ShareStatus';
import { useAddress } from '@/components/workbench/share/useAddress';
import { CodePane } from '@/components/workbench/CodePane';
import { FullScreen } from '@/components/workbench/controls/FullScreen';
import { Reload } from '@/components/workbench/controls/Reload';
import { Reset } from '@/components/workbench/controls/Reset';
import { StrictModeSwitch } from '@/components/workbench/controls/StrictModeSwitch';
import { Panels } from '@/components/workbench/panels/Panels';
import { Workbench } from '@/components/workbench/Workbench';
import type { RecipeLook } from '@/lib/catalogue/schema';
import { useRecipeSession, type RecipeSummary } from './sessions';

interface LiveRecipeProps {
  summary: RecipeSummary;
  look: RecipeLook;
  /** The first file, highlighted at build. */
  placeholder: string;
  heading: ReactNode;
}

export function LiveRecipe({ summary, look, placeholder, heading }: LiveRecipeProps): ReactNode {
  const session = useRecipeSession(summary);
  useAddress(session);
  const workbench = useRef<HTMLDivElement>(null);
  const bars = 32 * (Number(look.resizable) + Number(look.showTitle));
  const height = bars + (look.secondTab ? 2 * look.height + 26 : look.height);

  return (
    <SessionContext value={session}>
      <Workbench ref={workbench}>
        <div className="flex flex-wrap items-center gap-x-2 border-b border-line px-1.5 py-1">
          <div className="flex min-w-0 flex-1 items-center gap-2 px-1.5 font-semibold @max-xl:basis-full">
            <div className="min-w-0 py-1">{heading}</div>
            <ShareStatus part="marker" />
          </div>
          <div
            role="group"
            aria-label="Recipe controls"
            className="needs-script flex items-center @max-xl:w-full @max-xl:*:first:mr-auto"
          >
            <StrictModeSwitch />
            <Reset />
            <Reload />
            <ShareControls title={look.title} />
            <FullScreen target={workbench} />
          </div>
        </div>
        <ShareStatus part="notices" />
        <div className="panes" style={{ '--preview-height': `${height}px` } as CSSProperties}>
          <PreviewPane
            title={look.title}
            secondTab={look.secondTab}
            resizable={look.resizable}
            showTitle={look.showTitle}
          />
          <CodePane placeholder={placeholder} />
        </div>
        <Panels initial={look.panel} />
      </Workbench>
    </SessionContext>
  );
}
