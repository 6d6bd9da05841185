import { HomePage } from '@/components/site/home/HomePage';
import { pageMetadata, SITE_DESCRIPTION } from '@/lib/metadata';

export const metadata = pageMetadata({
  title: 'React hooks, live and editable',
  description: SITE_DESCRIPTION,
  path: '/',
});

export default HomePage;
