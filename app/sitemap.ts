import type { MetadataRoute } from 'next';
import { getRoutes } from '@/lib/routes';
import { absoluteUrl } from '@/lib/browser/site-url';

export const dynamic = 'force-static';

export default function sitemap(): MetadataRoute.Sitemap {
  return getRoutes().map(({ path }) => ({ url: absoluteUrl(path) }));
}
