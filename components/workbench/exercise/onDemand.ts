'use client';

import dynamic from 'next/dynamic';

// All pages share a route, so a plain import would send the test runner to every one of them.
export const Verdict = dynamic(() => import('./Verdict').then((module) => module.Verdict));
export const ApplySolution = dynamic(() =>
  import('./ApplySolution').then((module) => module.ApplySolution),
);
