import { HomePage } from '@/components/site/home/HomePage';
import { pageMetadata } from '@/lib/metadata';
import { HOME_DETAILS } from '@/lib/standalone-pages';

export const metadata = pageMetadata(HOME_DETAILS);

export default HomePage;
