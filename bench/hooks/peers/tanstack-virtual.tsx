import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, type ReactNode } from 'react';
import { ListView, OVERSCAN, Row, ROW_HEIGHT, type ScrollProps } from '../scenarios/scroll';

export default function App({ lines }: ScrollProps): ReactNode {
  const container = useRef<HTMLElement>(null);
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => container.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: OVERSCAN,
  });
  return (
    <ListView ref={container} height={virtualizer.getTotalSize()}>
      {virtualizer.getVirtualItems().map(({ key, index, start }) => (
        <Row key={key} top={start} text={lines[index]} />
      ))}
    </ListView>
  );
}
