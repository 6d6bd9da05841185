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

  useEffect(() => {
    const { category = '', pageSize = 3 } = options;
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
  }, [options]);

  return names;
}
