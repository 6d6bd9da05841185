import { buildSite, buildSiteIfStale } from './build/site';
import { main } from '../cli/main';

main(() => (process.argv.includes('--if-stale') ? buildSiteIfStale() : buildSite()));
