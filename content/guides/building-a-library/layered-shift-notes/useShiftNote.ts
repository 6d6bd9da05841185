import { useCallback } from 'react';
import { useDocumentTitle } from '@/hooks/useDocumentTitle';
import { useLocalStorage } from '@/hooks/useLocalStorage';

const LIMIT = 200;

interface ShiftNote {
  text: string;
  write: (text: string) => void;
  left: number;
}

/** Keeps a ward's draft note, and flags it in the tab's title. */
export function useShiftNote(ward: string): ShiftNote {
  const [text, setText] = useLocalStorage(`note:${ward}`, '');
  useDocumentTitle(text.trim() ? `Draft for ${ward}` : null);

  const write = useCallback(
    (next: string) => setText(next.slice(0, LIMIT)),
    [setText],
  );

  return { text, write, left: LIMIT - text.length };
}
