import { getRecipeProject, getRecipes } from '@/lib/catalogue';

export const dynamic = 'force-static';

export function generateStaticParams(): { id: string }[] {
  return getRecipes().map(({ id }) => ({ id }));
}

export async function GET(
  _: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  return Response.json(getRecipeProject((await params).id));
}
