import { useEffect, useState } from 'react';

export function useNotice(
  duration: number,
): [text: string | undefined, show: (text: string) => void] {
  // An object, so that the same text twice restarts the wait.
  const [notice, setNotice] = useState<{ text: string }>();

  useEffect(() => {
    if (!notice) return;
    const timer = setTimeout(() => setNotice(undefined), duration);
    return () => clearTimeout(timer);
  }, [notice, duration]);

  return [notice?.text, (text) => setNotice({ text })];
}
