import { buildSite, buildSiteIfStale } from './build/site';
import { main } from './support/main';

main(() => (process.argv.includes('--if-stale') ? buildSiteIfStale() : buildSite()));
