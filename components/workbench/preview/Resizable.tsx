import { useState, type ReactNode } from 'react';
import { ToolButton } from '@/components/ui/ToolButton';
import { useElementSize } from '@/hooks/useElementSize';

const NARROWEST = 240;
const WIDEST = 1280;

/** Lets the reader choose the width of its children. Wider than there is room for, they are scaled. */
export function Resizable({ children }: { children: ReactNode }): ReactNode {
  const [room, { width: available }] = useElementSize();
  const [chosen, setChosen] = useState<number | null>(null);
  const width = chosen ?? available;
  const scale = available > 0 && width > available ? available / width : 1;

  return (
    <>
      <div className="needs-script flex h-8 flex-none items-center gap-1 border-b border-line bg-surface pr-1 pl-3 text-xs text-muted">
        <label className="flex min-w-0 flex-1 items-center gap-2">
          Width
          <input
            type="range"
            min={NARROWEST}
            max={Math.max(WIDEST, available)}
            value={width}
            aria-valuetext={`${width} pixels`}
            className="h-6 min-w-0 flex-1 accent-accent"
            onChange={(event) => setChosen(event.target.valueAsNumber)}
          />
        </label>
        <span aria-hidden className="w-24 text-right whitespace-nowrap tabular-nums">
          {width > 0 && `${width} px`}
          {scale < 1 && ` at ${Math.round(scale * 100)}%`}
        </span>
        <ToolButton
          label="Fit"
          title="Make the preview as wide as its pane"
          showLabel="always"
          onClick={() => setChosen(null)}
        />
      </div>
      <div ref={room} className="relative min-h-0 flex-1 overflow-clip bg-sunken">
        <div
          className="absolute flex origin-top-left flex-col bg-page outline outline-line"
          style={{
            width: chosen ?? '100%',
            height: `${100 / scale}%`,
            scale: scale < 1 ? scale : undefined,
          }}
        >
          {children}
        </div>
      </div>
    </>
  );
}
