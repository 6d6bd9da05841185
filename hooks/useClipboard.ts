import { useCallback, useEffect, useRef, useState } from 'react';
import { copyText } from './copyText';
import { startTimer } from './startTimer';

export interface UseClipboardOptions {
  /** How long `copied` stays true. `null` keeps it true. @defaultValue 2000 */
  resetAfter?: number | null;
}

export interface UseClipboardResult {
  /** Copies the text and resolves to whether that worked. Never rejects. */
  copy: (text: string) => Promise<boolean>;
  /** True for a while after a copy has succeeded. */
  copied: boolean;
  /** Why the latest copy failed, until one succeeds. */
  error: Error | undefined;
}

interface Outcome {
  copiedAt?: number;
  error?: Error;
}

/**
 * Copies text to the clipboard and reports how that went. Works on plain HTTP
 * and in sandboxed frames too.
 *
 * @param options How long to report a success for.
 *
 * @example
 * const { copy, copied } = useClipboard();
 * <button onClick={() => copy(url)}>{copied ? 'Copied' : 'Copy'}</button>;
 */
export function useClipboard(
  options: UseClipboardOptions = {},
): UseClipboardResult {
  const { resetAfter = 2000 } = options;
  const [outcome, setOutcome] = useState<Outcome>({});
  const attempts = useRef(0);

  // Each copy stores a new object, so copying again restarts the wait.
  useEffect(() => {
    if (outcome.copiedAt === undefined || resetAfter === null) return;
    // Counted from the copy, as Activity runs this again on showing.
    const left = outcome.copiedAt + resetAfter - Date.now();
    return startTimer(() => setOutcome({}), Math.max(left, 0));
  }, [outcome, resetAfter]);

  const copy = useCallback(async (text: string) => {
    const attempt = ++attempts.current;
    const isLatest = (): boolean => attempt === attempts.current;
    const next = await copyText(text, isLatest).then(
      (): Outcome => ({ copiedAt: Date.now() }),
      (error: Error): Outcome => ({ error }),
    );
    if (isLatest()) setOutcome(next);
    return next.copiedAt !== undefined;
  }, []);

  return { copy, copied: outcome.copiedAt !== undefined, error: outcome.error };
}
