import { notFound } from 'next/navigation';
import { getHooks, getLibrary } from '@/lib/catalogue';
import { joinFiles } from '@/lib/take-home/join-files';

interface Context {
  params: Promise<{ file: string }>;
}

export const dynamic = 'force-static';

// They end in .txt because hosts serve .ts as video.
export function generateStaticParams(): Awaited<Context['params']>[] {
  return getHooks().flatMap(({ name }) => [{ file: `${name}.ts.txt` }, { file: `${name}.js.txt` }]);
}

export async function GET(_request: Request, { params }: Context): Promise<Response> {
  const [name, language] = (await params).file.split('.');
  const hook = getHooks().find((one) => one.name === name);
  if (!hook || (language !== 'ts' && language !== 'js')) notFound();
  return new Response(await joinFiles(hook.path, getLibrary(), language), {
    headers: { 'Content-Type': 'text/plain; charset=utf-8' },
  });
}
