import { json, searchTerm, type Routes } from './http';

const byCountry = {
  Australia: 'Melbourne,Perth,Sydney',
  Canada: 'Montreal,Quebec City,Toronto,Vancouver',
  China: 'Beijing,Shanghai,Wuhan',
  Czechia: 'Brno,Prague',
  Egypt: 'Alexandria,Cairo',
  France: 'Bordeaux,Lyon,Marseille,Nice,Paris',
  Germany: 'Berlin,Frankfurt,Hamburg,Munich',
  India: 'Delhi,Jaipur,Mumbai',
  Italy: 'Genoa,Milan,Palermo,Rome',
  Japan: 'Kyoto,Osaka,Tokyo,Yokohama',
  Netherlands: 'Amsterdam,Utrecht',
  Nigeria: 'Abuja,Ibadan,Lagos',
  Peru: 'Cusco,Lima',
  Poland: 'Lodz,Warsaw',
  Portugal: 'Lisbon,Porto',
  Slovenia: 'Ljubljana',
  Spain: 'Barcelona,Madrid,Seville,Zaragoza',
  'United Kingdom': 'Edinburgh,Leeds,London,Manchester',
  'United States': 'Boston,Chicago,Los Angeles,New York,San Francisco',
};

const cities = Object.entries(byCountry)
  .flatMap(([country, names]) => names.split(',').map((name) => ({ name, country })))
  .sort((a, b) => (a.name < b.name ? -1 : 1))
  .map((city, index) => ({ id: index + 1, ...city }));

export const cityRoutes: Routes = {
  'GET /api/search': ({ query }) => {
    const term = searchTerm(query);
    return json(term ? cities.filter(({ name }) => name.toLowerCase().startsWith(term)) : []);
  },
};
