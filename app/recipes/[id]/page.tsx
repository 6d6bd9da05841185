import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { RecipePage } from '@/components/site/RecipePage';
import { RetiredRecipePage } from '@/components/site/RetiredRecipePage';
import { findRecipe } from '@/lib/catalogue';
import { pageMetadata, SITE_NAME } from '@/lib/metadata';
import { getRecipeIds, getRetiredRecipes } from '@/lib/snapshots/projects';

interface Props {
  params: Promise<{ id: string }>;
}

export function generateStaticParams(): { id: string }[] {
  return getRecipeIds().map((id) => ({ id }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { id } = await params;
  const retired = getRetiredRecipes().get(id);
  if (retired) return { title: `${retired.title} · ${SITE_NAME}`, robots: { index: false } };
  const { title, summary, path } = findRecipe(id) ?? notFound();
  return pageMetadata({ title, description: summary, path });
}

export default async function Route({ params }: Props): Promise<ReactNode> {
  const { id } = await params;
  const retired = getRetiredRecipes().get(id);
  if (retired) return <RetiredRecipePage id={id} look={retired} />;
  return <RecipePage recipe={findRecipe(id) ?? notFound()} />;
}
