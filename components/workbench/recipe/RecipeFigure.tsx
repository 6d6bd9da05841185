import { createHash } from 'node:crypto';
import type { ReactNode } from 'react';
import { withBasePath } from '@/lib/browser/site-url';
import { findRecipe } from '@/lib/catalogue';
import { lookOf, type RecipeLook } from '@/lib/catalogue/schema';
import { highlight } from '@/lib/highlight';
import { getProject } from '@/lib/snapshots/projects';
import { previewTitle, type EarlyPlan } from '@/sandbox/early-start/early-frame';
import { scriptsFor } from '@/sandbox/host/scripts';
import { LiveRecipe } from './LiveRecipe';
import type { RecipeSummary } from './sessions';

export function summarise(id: string, { open, strict }: RecipeLook): RecipeSummary {
  const project = getProject(id);
  const version = createHash('sha256').update(JSON.stringify(project)).digest('hex').slice(0, 10);
  return {
    id,
    url: withBasePath(`/recipes/${id}/project.json?v=${version}`),
    paths: Object.keys(project.files),
    activePath: open && open in project.files ? open : project.bundle.entry,
    strictMode: strict,
    exercise: findRecipe(id)?.page.section === 'pitfalls',
  };
}

interface RecipeFigureProps {
  id: string;
  look: RecipeLook;
  heading: ReactNode;
  /** What stands under the workbench. */
  children?: ReactNode;
}

/** A recipe as the build writes it into a page. */
export async function RecipeFigure({
  id,
  look,
  heading,
  children,
}: RecipeFigureProps): Promise<ReactNode> {
  const { files, packages } = getProject(id);
  const summary = summarise(id, look);
  const { url, activePath } = summary;
  const early: EarlyPlan = {
    id,
    url,
    title: previewTitle(look.title),
    scripts: scriptsFor(packages),
    settings: { strictMode: look.strict },
  };
  // The Inspector's script and the second preview are added by the hydrated page.
  const startsEarly = look.panel !== 'inspector' && !look.secondTab;

  return (
    <figure
      id={id}
      data-recipe={id}
      data-early={startsEarly ? JSON.stringify(early) : undefined}
      aria-label={look.title}
      className="wide scroll-mt-4"
    >
      <div>
        <LiveRecipe
          summary={summary}
          look={lookOf(look)}
          placeholder={await highlight(
            files[activePath] ?? '',
            activePath.split('.').at(-1) ?? 'text',
          )}
          heading={heading}
        />
      </div>
      {children}
    </figure>
  );
}
