import type { Api } from './useApiService';

export const live: Api = {
  name: 'Live',
  async getStats(signal) {
    const response = await fetch('/api/stats', { signal });
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return response.json();
  },
};

export const sample: Api = {
  name: 'Sample',
  getStats: async () => ({ orders: 1000 }),
};

export const broken: Api = {
  name: 'Broken',
  getStats: () => Promise.reject(new Error('Closed for repairs.')),
};
