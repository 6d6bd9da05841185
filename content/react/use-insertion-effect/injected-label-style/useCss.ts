import { useInsertionEffect } from 'react';

/** Keeps `css` in the document while the caller is mounted. */
export function useCss(css: string): void {
  useInsertionEffect(() => {
    const style = document.createElement('style');
    style.textContent = css;
    document.head.append(style);
    return () => style.remove();
  }, [css]);
}
