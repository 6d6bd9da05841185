import { slug } from 'github-slugger';
import { Fragment, type ReactNode } from 'react';
import { Heading } from '@/components/mdx/Heading';
import { DocsShell } from '@/components/site/DocsShell';
import { InlineText } from '@/components/site/InlineText';
import { Link } from '@/components/site/Link';
import { PageCards } from '@/components/site/PageCards';
import { PageHeader } from '@/components/site/PageHeader';
import { getPages, type Page, type Section } from '@/lib/catalogue';
import { groupsOf } from '@/lib/navigation';
import { SolvedCount, SolvedMark } from './Progress';

function exercisesOf(page: Page): string[] {
  return page.recipes.map(({ id }) => id);
}

/** The pitfalls three ways: by topic, by what the reader sees, and by the message that they got. */
export function PitfallsIndex({ section }: { section: Section }): ReactNode {
  const pages = getPages().filter((page) => page.section === section.id);
  return (
    <DocsShell path={`/${section.id}/`}>
      <PageHeader title={section.title} description={section.description} />
      <div className="prose">
        <p>
          Here with a bug of your own? Look it up <a href="#by-symptom">by symptom</a> or{' '}
          <a href="#by-error-message">by error message</a>. Otherwise take the exercises in order.{' '}
          <SolvedCount ids={pages.flatMap(exercisesOf)} />
        </p>
        {groupsOf(section.id).map((group) => (
          <Fragment key={group.title ?? ''}>
            {group.title && (
              <Heading as="h2" id={slug(group.title)}>
                {group.title}
              </Heading>
            )}
            <PageCards
              pages={group.pages.map((page) => ({
                ...page,
                mark: <SolvedMark ids={exercisesOf(page)} />,
              }))}
            />
          </Fragment>
        ))}
        <Lookup title="By symptom" pages={pages} field="symptoms" />
        <Lookup title="By error message" pages={pages} field="errors" />
      </div>
    </DocsShell>
  );
}

interface LookupProps {
  title: string;
  pages: Page[];
  field: 'symptoms' | 'errors';
}

function Lookup({ title, pages, field }: LookupProps): ReactNode {
  const texts = [...new Set(pages.flatMap((page) => page[field]))];
  // People look for a message by its first words, and for a symptom among others like it.
  if (field === 'errors') texts.sort((a, b) => a.localeCompare(b, 'en'));
  return (
    <>
      <Heading as="h2" id={slug(title)}>
        {title}
      </Heading>
      <dl className="wide border-t border-line text-sm">
        {texts.map((text) => (
          <div
            key={text}
            className="grid gap-x-6 gap-y-1 border-b border-line py-2.5 sm:grid-cols-[3fr_2fr]"
          >
            <dt className="wrap-anywhere">
              {field === 'errors' ? (
                <samp className="font-mono text-[13px]">{text}</samp>
              ) : (
                <InlineText text={text} />
              )}
            </dt>
            <dd className="flex flex-col items-start gap-1">
              {pages
                .filter((page) => page[field].includes(text))
                .map((page) => (
                  <Link key={page.path} href={page.path} className="text-link">
                    {page.title}
                  </Link>
                ))}
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
