import { expose } from 'comlink';
import type { Files } from '../project';
import { createTypesApi } from './types';

/** Set by the scripts that come before this one; see client.ts and scripts/assist/build.ts. */
declare const PLATFORM_TYPES: Files;
declare const LIBRARY_SOURCES: Files;

expose(createTypesApi({ ...PLATFORM_TYPES, ...LIBRARY_SOURCES }));
