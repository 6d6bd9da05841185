/** What the sub-path build is made for. Tests serve it on loopback, so nothing asks this host. */
export const ORIGIN = 'https://docs.example.test';
export const BASE = '/team/hookbook';
