import { Maximize2, Minimize2 } from 'lucide-react';
import { useEffect, type ReactNode, type RefObject } from 'react';
import { ToolButton } from '@/components/ui/ToolButton';
import { useEventListener } from '@/hooks/useEventListener';
import { useToggle } from '@/hooks/useToggle';

/** Makes everything around `element` inert, and returns the way back. */
function isolate(element: HTMLElement): () => void {
  const others: HTMLElement[] = [];
  for (
    let node = element;
    node.parentElement && node !== document.body;
    node = node.parentElement
  ) {
    for (const other of node.parentElement.children) {
      if (other !== node && other instanceof HTMLElement && !other.inert) others.push(other);
    }
  }
  others.forEach((other) => (other.inert = true));
  return () => others.forEach((other) => (other.inert = false));
}

/**
 * Lets `target` fill the window. It uses the top layer, not the Fullscreen API, which iPhones lack,
 * and not a portal, since moving a frame reloads it.
 */
export function FullScreen({ target }: { target: RefObject<HTMLElement | null> }): ReactNode {
  const [full, toggle, setFull] = useToggle();

  useEffect(() => {
    const element = target.current;
    const holder = element?.parentElement;
    if (!full || !element || !holder) return;
    // Keeps its place in the page, so that leaving full screen returns to the same spot.
    holder.style.setProperty('min-height', `${holder.offsetHeight}px`);
    element.setAttribute('popover', 'manual');
    element.showPopover();
    const release = isolate(element);
    return () => {
      release();
      element.removeAttribute('popover');
      holder.style.removeProperty('min-height');
    };
  }, [full, target]);

  // The editor uses Escape too, and marks the presses that it takes.
  useEventListener('keydown', (event) => {
    if (event.key === 'Escape' && !event.defaultPrevented) setFull(false);
  });

  return (
    <ToolButton
      icon={full ? Minimize2 : Maximize2}
      label={full ? 'Exit full screen' : 'Full screen'}
      showLabel="never"
      onClick={toggle}
    />
  );
}
