import { MapPage } from '@/components/site/graph/MapPage';
import { pageMetadata } from '@/lib/metadata';
import { MAP_DETAILS } from '@/lib/standalone-pages';

export const metadata = pageMetadata(MAP_DETAILS);

export default MapPage;
