import { json, type Routes } from './http';

export function dashboardRoutes(): Routes {
  let polls = 0;
  return {
    'GET /api/flags': () => json({ newCheckout: true, betaSearch: false, freeShipping: true }),
    'GET /api/stats': () => {
      const earlier = polls++;
      const updatedAt = new Date().toISOString();
      return json({ version: polls, visitors: 120 + earlier * 7, orders: 40 + earlier, updatedAt });
    },
  };
}
