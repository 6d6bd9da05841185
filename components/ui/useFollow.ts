import { useLayoutEffect, useRef, type RefObject, type UIEvent } from 'react';

interface Follow {
  ref: RefObject<HTMLDivElement | null>;
  onScroll: (event: UIEvent<HTMLDivElement>) => void;
}

const AXES = {
  x: ['scrollLeft', 'scrollWidth', 'clientWidth'],
  y: ['scrollTop', 'scrollHeight', 'clientHeight'],
} as const;

/** Keeps a box scrolled to its end as `content` grows, unless the reader has scrolled back. */
export function useFollow(axis: keyof typeof AXES, content: unknown): Follow {
  const ref = useRef<HTMLDivElement>(null);
  const following = useRef(true);
  const last = useRef(0);
  const [position, size, view] = AXES[axis];

  useLayoutEffect(() => {
    if (following.current && ref.current) ref.current[position] = ref.current[size];
  }, [content, position, size]);

  return {
    ref,
    onScroll: ({ currentTarget: box }) => {
      // A resize also moves the end out of view, but the reader didn't ask for that.
      if (box[size] - box[position] - box[view] < 8) following.current = true;
      else if (box[position] < last.current) following.current = false;
      last.current = box[position];
    },
  };
}
