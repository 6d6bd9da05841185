import { ChevronDown, PanelLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Heading } from '@/lib/catalogue';
import { Contents } from './Contents';
import { Footer } from './Footer';
import { Sidebar, SIDEBAR_ID } from './Sidebar';

const CONTENTS_ID = 'site_contents';

export interface DocsShellProps {
  /** The page or section to mark in the sidebar, such as `/hooks/use-toggle/`. */
  path?: string;
  /** What to list under "On this page". */
  headings?: Heading[];
  children: ReactNode;
}

/**
 * The sidebar and the page's `<main>`. The in-page contents get a column of their own only where
 * that leaves a recipe 900 px. Otherwise they sit in the sidebar or, on a phone, behind a button.
 */
export function DocsShell({ path, headings = [], children }: DocsShellProps): ReactNode {
  const listed = headings.filter(({ depth }) => depth <= 3);
  const contents = listed.length > 0 && <Contents headings={listed} />;

  return (
    <div className="mx-auto max-w-[100rem] lg:flex">
      <nav
        aria-label="Section"
        className="flex justify-between border-b px-2 py-1 sm:px-4 lg:hidden"
      >
        <button type="button" popoverTarget={SIDEBAR_ID} className="quiet-button">
          <PanelLeft size={16} /> Pages
        </button>
        {contents && (
          <>
            <button type="button" popoverTarget={CONTENTS_ID} className="quiet-button">
              On this page <ChevronDown size={16} />
            </button>
            <div
              id={CONTENTS_ID}
              popover="auto"
              className="inset-auto top-26 right-3 max-h-[70dvh] w-72 rounded-xl border bg-surface p-4 shadow-xl [&_a]:py-2 [&_a]:text-sm"
            >
              {contents}
            </div>
          </>
        )}
      </nav>
      <Sidebar
        path={path}
        contents={
          contents && (
            <nav aria-label="On this page" className="my-1.5 ml-3 hidden lg:block rail:hidden">
              {contents}
            </nav>
          )
        }
      />
      <div className="min-w-0 flex-1 px-4 pt-6 sm:px-6 lg:px-9 lg:pt-9">
        <main id="main" className="min-h-[70dvh]">
          {children}
        </main>
        <Footer />
      </div>
      {contents && (
        <nav
          aria-label="On this page"
          className="sticky top-(--header-height) hidden max-h-[calc(100dvh-var(--header-height))] w-50 shrink-0 self-start overflow-y-auto py-10 pr-4 pl-1 rail:block 2xl:w-56"
        >
          <p className="eyebrow mb-3">On this page</p>
          {contents}
        </nav>
      )}
    </div>
  );
}
