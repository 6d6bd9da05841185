import { expose } from 'comlink';
import type { LintApi } from './api';
import { lintFiles } from './lint';

expose({ lintFiles } satisfies LintApi);
