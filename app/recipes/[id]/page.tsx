import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { RecipePage } from '@/components/site/RecipePage';
import { findRecipe, getRecipes } from '@/lib/catalogue';
import { pageMetadata } from '@/lib/metadata';

interface Props {
  params: Promise<{ id: string }>;
}

export function generateStaticParams(): { id: string }[] {
  return getRecipes().map(({ id }) => ({ id }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { title, summary, path } = findRecipe((await params).id) ?? notFound();
  return pageMetadata({ title, description: summary, path });
}

export default async function Route({ params }: Props): Promise<ReactNode> {
  return <RecipePage recipe={findRecipe((await params).id) ?? notFound()} />;
}
