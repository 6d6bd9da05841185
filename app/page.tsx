import type { ReactNode } from 'react';
import { DocsShell } from '@/components/site/DocsShell';
import { PageCards } from '@/components/site/PageCards';
import { PageHeader } from '@/components/site/PageHeader';
import { SECTIONS } from '@/lib/catalogue';
import { pageMetadata, SITE_DESCRIPTION, SITE_NAME } from '@/lib/metadata';

export const metadata = pageMetadata({
  title: 'React hooks, live and editable',
  description: SITE_DESCRIPTION,
  path: '/',
});

export default function HomeRoute(): ReactNode {
  return (
    <DocsShell>
      <PageHeader title={SITE_NAME} description={SITE_DESCRIPTION} />
      <PageCards pages={SECTIONS.map((section) => ({ ...section, path: `/${section.id}/` }))} />
    </DocsShell>
  );
}
