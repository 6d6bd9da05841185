import type { EditorView } from '@codemirror/view';
import { WorkerLoadError } from '@/sandbox/assist/client';
import { isMissing, reportMissing, type Tool } from './notice';

/** Gives a worker's answer, or `null` if it has none. One that won't load waits for Try again. */
export async function attempt<Result>(
  view: EditorView,
  tool: Tool,
  ask: () => Promise<Result>,
): Promise<Result | null> {
  if (isMissing(view, tool)) return null;
  try {
    return await ask();
  } catch (error) {
    // Any other error is the tool tripping over half-typed code. The next edit asks again.
    if (error instanceof WorkerLoadError) reportMissing(view, tool);
    return null;
  }
}
