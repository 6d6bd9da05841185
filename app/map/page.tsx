import { MAP_DETAILS, MapPage } from '@/components/site/graph/MapPage';
import { pageMetadata } from '@/lib/metadata';

export const metadata = pageMetadata(MAP_DETAILS);

export default MapPage;
