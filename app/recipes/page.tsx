import { GalleryPage } from '@/components/site/gallery/GalleryPage';
import { pageMetadata } from '@/lib/metadata';
import { GALLERY_DETAILS } from '@/lib/standalone-pages';

export const metadata = pageMetadata(GALLERY_DETAILS);

export default GalleryPage;
