import { find, json, Refusal, searchTerm, wholeNumber, type Routes } from './http';

const colours = ['Amber', 'Cobalt', 'Ivory', 'Moss', 'Rust', 'Slate'];
const things = [
  ['Mug', 'Kitchen', 12],
  ['Kettle', 'Kitchen', 45],
  ['Lamp', 'Home', 38],
  ['Blanket', 'Home', 60],
  ['Notebook', 'Office', 8],
  ['Pen', 'Office', 5],
  ['Backpack', 'Outdoors', 75],
  ['Flask', 'Outdoors', 22],
] as const;

const products = colours.flatMap((colour, shade) =>
  things.map(([thing, category, price], index) => {
    const id = shade * things.length + index + 1;
    return { id, name: `${colour} ${thing}`, category, price: price + shade, stock: (id * 7) % 20 };
  }),
);

const sortable = ['id', 'name', 'category', 'price', 'stock'] as const;

function sorted(rows: typeof products, sort: string): typeof products {
  const field = sortable.find((name) => name === sort.replace(/^-/, ''));
  if (!field) throw new Refusal(400, `sort must be one of ${sortable.join(', ')}, not "${sort}".`);
  const sign = sort.startsWith('-') ? -1 : 1;
  return [...rows].sort(
    (a, b) => sign * (Number(a[field] > b[field]) - Number(a[field] < b[field])),
  );
}

export const productRoutes: Routes = {
  'GET /api/products': ({ query }) => {
    const page = wholeNumber(query, 'page', 1);
    const pageSize = wholeNumber(query, 'pageSize', 10);
    const wanted = query.get('category')?.toLowerCase();
    const matches = products.filter(
      ({ name, category }) =>
        name.toLowerCase().includes(searchTerm(query)) &&
        (!wanted || category.toLowerCase() === wanted),
    );
    const start = (page - 1) * pageSize;
    const items = sorted(matches, query.get('sort') || 'id').slice(start, start + pageSize);
    const pageCount = Math.ceil(matches.length / pageSize);
    const nextPage = page < pageCount ? page + 1 : null;
    return json({ items, total: matches.length, page, pageSize, pageCount, nextPage });
  },
  'GET /api/products/:id': (_, id) => json(find(products, id, 'product')),
};
