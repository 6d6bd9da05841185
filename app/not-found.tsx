import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { RescueLink } from '@/components/workbench/share/RescueLink';
import { Footer } from '@/components/site/Footer';
import { PageCards } from '@/components/site/PageCards';
import { PageHeader } from '@/components/site/PageHeader';
import { Suggestions } from '@/components/site/search/Suggestions';
import { SECTIONS } from '@/lib/catalogue';
import { SITE_NAME } from '@/lib/metadata';

export const metadata: Metadata = { title: `Page not found · ${SITE_NAME}` };

// Next sends this tree along with every page, so it stays small.
export default function NotFound(): ReactNode {
  return (
    <div className="mx-auto max-w-4xl px-4 pt-14 sm:px-6">
      <main id="main">
        <PageHeader
          eyebrow="404"
          title="Page not found"
          description="Nothing lives at this address. It may have a typo, or have been cut short."
        />
        <RescueLink />
        <Suggestions />
        <h2 className="eyebrow">Start from a section</h2>
        <PageCards pages={SECTIONS.map((section) => ({ ...section, path: `/${section.id}/` }))} />
      </main>
      <Footer />
    </div>
  );
}
