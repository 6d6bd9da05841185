import type { ReactNode } from 'react';
import type { Page } from '@/lib/catalogue';
import { findSection } from '@/lib/navigation';
import { loadPageBody } from '@/lib/page-body';
import { pageComponents } from '../mdx/page-components';
import { DocsShell } from './DocsShell';
import { Link } from './Link';
import { PageHeader } from './PageHeader';
import { PreviousNext } from './PreviousNext';

export async function DocsPage({ page }: { page: Page }): Promise<ReactNode> {
  const Body = await loadPageBody(page);
  const eyebrow = (
    <>
      <Link href={`/${page.section}/`} className="text-accent hover:underline">
        {findSection(page.section)?.title}
      </Link>
      {page.group && <span className="max-sm:hidden"> / {page.group}</span>}
    </>
  );

  return (
    <DocsShell path={page.path} headings={page.headings}>
      <article>
        <PageHeader title={page.title} description={page.description} eyebrow={eyebrow} />
        <div className="prose">
          <Body components={pageComponents(page)} />
        </div>
      </article>
      <PreviousNext page={page} />
    </DocsShell>
  );
}
