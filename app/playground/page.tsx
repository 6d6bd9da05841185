import { PLAYGROUND_DETAILS, PlaygroundPage } from '@/components/playground/PlaygroundPage';
import { pageMetadata } from '@/lib/metadata';

export const metadata = pageMetadata(PLAYGROUND_DETAILS);

export default PlaygroundPage;
