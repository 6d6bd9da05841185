import { notFound } from 'next/navigation';
import { findPage, getHooks } from '@/lib/catalogue';
import { registryItem } from '@/lib/take-home/registry';

interface Context {
  params: Promise<{ file: string }>;
}

export const dynamic = 'force-static';

export function generateStaticParams(): Awaited<Context['params']>[] {
  return getHooks().map(({ slug }) => ({ file: `${slug}.json` }));
}

export async function GET(_request: Request, { params }: Context): Promise<Response> {
  const { file } = await params;
  const hook = getHooks().find(({ slug }) => file === `${slug}.json`) ?? notFound();
  return Response.json(registryItem(hook, findPage('hooks', hook.slug)));
}
