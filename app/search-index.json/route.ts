import { getSearchEntries } from '@/lib/search-entries';

export const dynamic = 'force-static';

export function GET(): Response {
  return Response.json(getSearchEntries());
}
