import type { KeyboardEvent, ReactNode } from 'react';

export interface Tab {
  id: string;
  label: string;
  /** Shown after the label, and left out of the tab's name. */
  mark?: ReactNode;
}

interface TabsProps {
  label: string;
  tabs: Tab[];
  selected: string | null;
  /** The id of the element that shows the selected tab. */
  controls: string;
  onSelect: (id: string) => void;
  className?: string;
}

/** A row of tabs that is one stop for the Tab key. The arrow keys move within it. */
export function Tabs({
  label,
  tabs,
  selected,
  controls,
  onSelect,
  className = '',
}: TabsProps): ReactNode {
  function move(event: KeyboardEvent<HTMLElement>, from: number): void {
    const targets: Record<string, number> = {
      ArrowLeft: from - 1,
      ArrowRight: from + 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    (event.currentTarget.parentElement?.children[index] as HTMLElement).focus();
    const tab = tabs[index];
    if (tab && index !== from) onSelect(tab.id);
  }

  return (
    <div role="tablist" aria-label={label} className={`tab-row ${className}`}>
      {tabs.map((tab, index) => (
        <button
          key={tab.id}
          type="button"
          role="tab"
          aria-selected={tab.id === selected}
          aria-controls={controls}
          tabIndex={tab.id === (selected ?? tabs[0]?.id) ? 0 : -1}
          onClick={() => onSelect(tab.id)}
          onKeyDown={(event) => move(event, index)}
        >
          {tab.label}
          {tab.mark && <span aria-hidden>{tab.mark}</span>}
        </button>
      ))}
    </div>
  );
}
