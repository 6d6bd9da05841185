import { completion } from './completion';
import { diagnostics } from './diagnostics';
import { hover } from './hover';
import { theme } from './theme';

export const help = [diagnostics, hover, completion, theme];
