import type { ReactNode } from 'react';

const BUTTON = 'min-h-6 cursor-pointer font-semibold underline underline-offset-2';

/** The ways out of a failed download. After a redeployment the old files are gone for good. */
export function Retry({ onRetry }: { onRetry: () => void }): ReactNode {
  return (
    <>
      <button type="button" className={BUTTON} onClick={onRetry}>
        Try again
      </button>
      , or if the site has been updated,{' '}
      <button type="button" className={BUTTON} onClick={() => location.reload()}>
        reload the page
      </button>
      .
    </>
  );
}
