import { notFound } from 'next/navigation';
import { drawCard } from '@/lib/cards/draw-card';
import { cardPath } from '@/lib/metadata';
import { getRoutes } from '@/lib/routes';

interface Context {
  params: Promise<{ file: string[] }>;
}

export const dynamic = 'force-static';

export function generateStaticParams(): Awaited<Context['params']>[] {
  return getRoutes().map(({ path }) => ({ file: cardPath(path).split('/').slice(2) }));
}

export async function GET(_request: Request, { params }: Context): Promise<Response> {
  const wanted = `/cards/${(await params).file.join('/')}`;
  const route = getRoutes().find(({ path }) => cardPath(path) === wanted) ?? notFound();
  return new Response(new Uint8Array(await drawCard(route)), {
    headers: { 'Content-Type': 'image/png' },
  });
}
