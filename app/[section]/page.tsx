import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { PitfallsIndex } from '@/components/workbench/exercise/PitfallsIndex';
import { SectionIndex } from '@/components/site/SectionIndex';
import { SECTIONS } from '@/lib/catalogue';
import { pageMetadata } from '@/lib/metadata';
import { findSection } from '@/lib/navigation';

interface Props {
  params: Promise<{ section: string }>;
}

export function generateStaticParams(): Awaited<Props['params']>[] {
  return SECTIONS.map(({ id }) => ({ section: id }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { id, title, description } = findSection((await params).section) ?? notFound();
  return pageMetadata({ title, description, path: `/${id}/` });
}

export default async function SectionRoute({ params }: Props): Promise<ReactNode> {
  const section = findSection((await params).section) ?? notFound();
  return section.id === 'pitfalls' ? (
    <PitfallsIndex section={section} />
  ) : (
    <SectionIndex section={section} />
  );
}
