import { useEffect, useState } from 'react';

interface Options {
  category?: string;
  pageSize?: number;
}

interface Page {
  items: { name: string }[];
}

export function useProducts(options: Options = {}): string[] {
  const [names, setNames] = useState<string[]>([]);
  const { category = '', pageSize = 3 } = options;

  useEffect(() => {
    const query = `category=${category}&pageSize=${pageSize}`;
    let wanted = true;
    fetch(`/api/products?${query}`)
      .then((response) => response.json())
      .then(({ items }: Page) => {
        if (wanted) setNames(items.map(({ name }) => name));
      });
    return () => {
      wanted = false;
    };
  }, [category, pageSize]);

  return names;
}
