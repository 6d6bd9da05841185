import { PlaygroundPage } from '@/components/workbench/playground/PlaygroundPage';
import { pageMetadata } from '@/lib/metadata';
import { PLAYGROUND_DETAILS } from '@/lib/standalone-pages';

export const metadata = pageMetadata(PLAYGROUND_DETAILS);

export default PlaygroundPage;
