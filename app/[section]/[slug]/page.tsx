import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { DocsPage } from '@/components/site/DocsPage';
import { findPage, getPages } from '@/lib/catalogue';
import { pageMetadata } from '@/lib/metadata';

interface Props {
  params: Promise<{ section: string; slug: string }>;
}

export function generateStaticParams(): Awaited<Props['params']>[] {
  return getPages().map(({ section, slug }) => ({ section, slug }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { section, slug } = await params;
  return pageMetadata(findPage(section, slug) ?? notFound());
}

export default async function PageRoute({ params }: Props): Promise<ReactNode> {
  const { section, slug } = await params;
  return <DocsPage page={findPage(section, slug) ?? notFound()} />;
}
