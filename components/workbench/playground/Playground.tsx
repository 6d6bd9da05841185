'use client';

import { useEffect, useState, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { PreviewPane } from '@/components/workbench/preview/PreviewPane';
import { SessionContext } from '@/components/workbench/context';
import type { Project } from '@/sandbox/project';
import { Session } from '@/sandbox/session/session';
import { ShareStatus } from '@/components/workbench/share/ShareStatus';
import { useAddress } from '@/components/workbench/share/useAddress';
import { CodePane } from '@/components/workbench/CodePane';
import { Panels } from '@/components/workbench/panels/Panels';
import { Workbench } from '@/components/workbench/Workbench';
import { useMediaQuery } from '@/hooks/useMediaQuery';
import { FileControls } from './FileControls';
import { FileDrop } from './FileDrop';
import { Toolbar } from './Toolbar';

interface PlaygroundProps {
  project: Project;
  /** The first file, highlighted at build. */
  placeholder: string;
}

let kept: Session | undefined;

/** One session for the whole visit, so the code is still there after a look at the docs. */
function playgroundSession(project: Project): Session {
  const session =
    kept ??
    new Session({
      id: 'playground',
      paths: Object.keys(project.files),
      activePath: project.bundle.entry,
      strictMode: false,
      exercise: false,
      fetchProject: async () => project,
    });
  if (typeof window !== 'undefined') kept = session;
  return session;
}

export function Playground({ project, placeholder }: PlaygroundProps): ReactNode {
  const [session] = useState(() => playgroundSession(project));
  const stacked = useMediaQuery('(width < 700px)');
  useAddress(session);

  // People come here to edit, so the editor loads without being asked for.
  useEffect(() => session.workspace.showFile(), [session]);

  return (
    <SessionContext value={session}>
      <Workbench className="h-full rounded-none! border-0!">
        <Toolbar />
        <ShareStatus part="notices" />
        <Group
          orientation={stacked ? 'vertical' : 'horizontal'}
          className="min-h-0 flex-1 max-[700px]:flex-col!"
        >
          <Panel defaultSize="55%" minSize="15%" className="grid h-full grid-rows-1">
            <CodePane placeholder={placeholder}>
              <FileControls />
            </CodePane>
          </Panel>
          <Separator
            aria-label="Resize the editor"
            className="min-h-1 min-w-1 bg-line -outline-offset-1 hover:bg-accent focus-visible:bg-accent"
          />
          <Panel defaultSize="45%" minSize="15%" className="grid h-full grid-rows-1">
            <PreviewPane title="Playground" />
          </Panel>
        </Group>
        <Panels />
        <FileDrop />
      </Workbench>
    </SessionContext>
  );
}
