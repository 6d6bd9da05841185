import type { MetadataRoute } from 'next';
import { getPages, getRecipes } from '@/lib/catalogue';
import { MAIN_LINKS } from '@/lib/navigation';
import { absoluteUrl } from '@/lib/site-url';

export const dynamic = 'force-static';

export default function sitemap(): MetadataRoute.Sitemap {
  const routes = [{ path: '/' }, ...MAIN_LINKS, ...getPages(), ...getRecipes()];
  return routes.map(({ path }) => ({ url: absoluteUrl(path) }));
}
