import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { getPages, SECTIONS, type SectionId } from '@/lib/catalogue';
import { Link } from '../Link';

/** Why a reader would want each section. */
const WAYS: { section: SectionId; reason: string }[] = [
  { section: 'guides', reason: 'I’m new to hooks' },
  { section: 'react', reason: 'I need a refresher' },
  { section: 'patterns', reason: 'I’m building a feature' },
  { section: 'pitfalls', reason: 'Something is broken' },
];
const PAGES_SHOWN = 3;

export function WaysIn(): ReactNode {
  return (
    <section className="mt-16">
      <h2 className="font-display text-3xl font-semibold tracking-tight">Start where you are</h2>
      <div className="mt-6 grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
        {WAYS.map(({ section, reason }) => {
          const { title, description } = SECTIONS.find(({ id }) => id === section) ?? {};
          const pages = getPages().filter((page) => page.section === section);
          return (
            <div
              key={section}
              className="row-span-4 grid grid-rows-subgrid gap-y-3 rounded-xl border bg-surface p-5 text-sm"
            >
              <h3 className="font-display text-xl font-semibold">{reason}</h3>
              <p className="leading-relaxed text-muted">{description}</p>
              <ul className="space-y-2 border-t pt-3">
                {pages.slice(0, PAGES_SHOWN).map((page) => (
                  <li key={page.slug}>
                    <Link href={page.path} className="hover:text-accent hover:underline">
                      {page.title}
                    </Link>
                  </li>
                ))}
              </ul>
              <Link
                href={`/${section}/`}
                className="flex items-center gap-1.5 py-1 font-semibold text-accent hover:underline"
              >
                {title} <ArrowRight size={14} />
              </Link>
            </div>
          );
        })}
      </div>
    </section>
  );
}
