import type { ReactNode } from 'react';
import { useVirtualList } from '../../../hooks/useVirtualList';
import { ListView, OVERSCAN, Row, ROW_HEIGHT, type ScrollProps } from '../scenarios/scroll';

export default function App({ lines }: ScrollProps): ReactNode {
  const { containerRef, rows, totalHeight } = useVirtualList(lines, {
    itemHeight: ROW_HEIGHT,
    overscan: OVERSCAN,
  });
  return (
    <ListView ref={containerRef} height={totalHeight}>
      {rows.map(({ item, index, top }) => (
        <Row key={index} top={top} text={item} />
      ))}
    </ListView>
  );
}
