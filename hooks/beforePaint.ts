import { useEffect, useLayoutEffect } from 'react';

/** A layout effect. On the server neither runs, but React 18 warns about that one. */
export const useEffectBeforePaint =
  typeof document === 'undefined' ? useEffect : useLayoutEffect;
