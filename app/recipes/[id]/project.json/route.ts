import { getProject, getRecipeIds } from '@/lib/snapshots/projects';

export const dynamic = 'force-static';

export function generateStaticParams(): { id: string }[] {
  return getRecipeIds().map((id) => ({ id }));
}

export async function GET(
  _: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  return Response.json(getProject((await params).id));
}
