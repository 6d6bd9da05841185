import { slug } from 'github-slugger';
import { Fragment, type ReactNode } from 'react';
import type { Section } from '@/lib/catalogue';
import { groupsOf } from '@/lib/navigation';
import { Heading } from '../mdx/Heading';
import { DocsShell } from './DocsShell';
import { PageCards } from './PageCards';
import { PageHeader } from './PageHeader';

export function SectionIndex({ section }: { section: Section }): ReactNode {
  return (
    <DocsShell path={`/${section.id}/`}>
      <PageHeader title={section.title} description={section.description} />
      <div className="prose">
        {groupsOf(section.id).map(({ title, pages }) => (
          <Fragment key={title ?? ''}>
            {title && (
              <Heading as="h2" id={slug(title)}>
                {title}
              </Heading>
            )}
            <PageCards pages={pages} />
          </Fragment>
        ))}
      </div>
    </DocsShell>
  );
}
