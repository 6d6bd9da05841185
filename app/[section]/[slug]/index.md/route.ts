import { notFound } from 'next/navigation';
import { findPage, getPages } from '@/lib/catalogue';
import { pageMarkdown } from '@/lib/markdown/page';

interface Context {
  params: Promise<{ section: string; slug: string }>;
}

export const dynamic = 'force-static';

export function generateStaticParams(): Awaited<Context['params']>[] {
  return getPages().map(({ section, slug }) => ({ section, slug }));
}

export async function GET(_request: Request, { params }: Context): Promise<Response> {
  const { section, slug } = await params;
  return new Response(pageMarkdown(findPage(section, slug) ?? notFound()), {
    headers: { 'Content-Type': 'text/markdown; charset=utf-8' },
  });
}
