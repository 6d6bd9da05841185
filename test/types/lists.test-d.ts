import { expectTypeOf, test } from 'vitest';
import { useSorting } from '@/hooks/useSorting';
import { useTable } from '@/hooks/useTable';
import { useVirtualList } from '@/hooks/useVirtualList';
import type { Ref } from 'react';

interface Order {
  customer: string;
  shipped?: Date | null;
}
declare const orders: readonly Order[];

test('useSorting knows the fields and their types', () => {
  const { rows, toggleSort } = useSorting(orders, {
    initialSort: { key: 'customer', direction: 'ascending' },
    compare: {
      shipped: (a, b) => {
        expectTypeOf(a).toEqualTypeOf<Date>();
        return a.getTime() - b.getTime();
      },
    },
  });
  expectTypeOf(rows).toEqualTypeOf<readonly Order[]>();
  expectTypeOf(toggleSort).parameter(0).toEqualTypeOf<'customer' | 'shipped'>();
  // @ts-expect-error -- no such field
  useSorting(orders, { initialSort: { key: 'total', direction: 'ascending' } });
});

test('useTable takes its row type from the rows alone', () => {
  const table = useTable(orders, { searchKeys: ['customer'], filter: (order) => !order.shipped });
  expectTypeOf(table.rows).toEqualTypeOf<readonly Order[]>();
  expectTypeOf(table.toggleSort).parameter(0).toEqualTypeOf<'customer' | 'shipped'>();
  // @ts-expect-error -- no such field
  useTable(orders, { searchKeys: ['total'] });
});

test('useVirtualList keeps the item type, and its ref fits any element', () => {
  const { rows, containerRef } = useVirtualList(orders, { itemHeight: 20 });
  expectTypeOf(rows.map((row) => row.item)).toEqualTypeOf<Order[]>();
  expectTypeOf(containerRef).toExtend<Ref<HTMLUListElement>>();
});
