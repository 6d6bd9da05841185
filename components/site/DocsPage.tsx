import type { ReactNode } from 'react';
import { getHooks, type Page } from '@/lib/catalogue';
import { formatSize, gzipSize } from '@/lib/hook-size';
import { markdownPath } from '@/lib/markdown/page';
import { findSection } from '@/lib/navigation';
import { loadPageBody } from '@/lib/page-body';
import { withBasePath } from '@/lib/browser/site-url';
import { pageComponents } from '@/components/mdx/pageComponents';
import { CopyPage } from './CopyPage';
import { DocsShell } from './DocsShell';
import { HookRelations, RELATIONS_HEADING } from './graph/HookRelations';
import { Link } from './Link';
import { PageHeader } from './PageHeader';
import { PreviousNext } from './PreviousNext';
import { TAKE_HOME_HEADING, TakeHome } from './take-home/TakeHome';

export async function DocsPage({ page }: { page: Page }): Promise<ReactNode> {
  const Body = await loadPageBody(page);
  const hook =
    page.section === 'hooks' ? getHooks().find(({ name }) => name === page.title) : undefined;
  const eyebrow = (
    <>
      <Link href={`/${page.section}/`} className="text-accent hover:underline">
        {findSection(page.section)?.title}
      </Link>
      {page.group && <span className="max-sm:hidden"> / {page.group}</span>}
      {hook && (
        <span
          className="ml-3 font-normal tracking-normal normal-case"
          title="Minified, with the hooks that it is built from"
        >
          {formatSize(await gzipSize(hook))} gzip
        </span>
      )}
    </>
  );

  return (
    <DocsShell
      path={page.path}
      headings={hook ? [...page.headings, TAKE_HOME_HEADING, RELATIONS_HEADING] : page.headings}
    >
      <article>
        <PageHeader
          title={page.title}
          description={page.description}
          eyebrow={eyebrow}
          actions={
            <div className="flex">
              {hook && (
                <a
                  href={`#${TAKE_HOME_HEADING.id}`}
                  className="quiet-button h-8 text-accent max-sm:hidden"
                >
                  {TAKE_HOME_HEADING.text}
                </a>
              )}
              <CopyPage url={withBasePath(markdownPath(page))} />
            </div>
          }
        />
        <div className="prose">
          <Body components={pageComponents(page)} />
          {hook && <TakeHome hook={hook} />}
          {hook && <HookRelations hook={hook} />}
        </div>
      </article>
      <PreviousNext page={page} />
    </DocsShell>
  );
}
