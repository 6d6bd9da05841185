import { useAsyncCallback } from '@/hooks/useAsyncCallback';
import { useClipboard } from '@/hooks/useClipboard';
import { fetchFile } from '@/sandbox/download/fetch-file';

interface CopyFrom {
  copy: () => void;
  copied: boolean;
  /** The text could not be downloaded. */
  failed: boolean;
  /** The browser would not copy it. */
  refused: boolean;
}

/** Fetches the text at `url` when asked, and copies it. */
export function useCopyFrom(url: string, options?: Parameters<typeof useClipboard>[0]): CopyFrom {
  const { copy, copied, error: refusal } = useClipboard(options);
  const { run, error: failure } = useAsyncCallback(async () => {
    const file = await fetchFile(url);
    await copy(await file.text());
  });
  return { copy: () => void run(), copied, failed: Boolean(failure), refused: Boolean(refusal) };
}
