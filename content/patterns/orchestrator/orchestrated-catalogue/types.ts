export interface Page {
  items: { id: number; name: string; price: number }[];
  total: number;
}

export interface Products {
  items: Page['items'];
  loading: boolean;
  error: Error | undefined;
  retry: () => void;
  category: string;
  chooseCategory: (category: string) => void;
  page: number;
  pageCount: number;
  next: () => void;
  previous: () => void;
}
