import { json, problem, type Routes } from './http';

const translations = new Map(
  Object.entries({
    en: {
      language: 'Language',
      greeting: 'Hello, {name}!',
      title: 'Your basket',
      items_one: '{count} item',
      items_other: '{count} items',
      total: 'Total',
      delivery: 'Arrives on {date}',
      checkout: 'Check out',
    },
    fr: {
      language: 'Langue',
      greeting: 'Bonjour, {name} !',
      title: 'Votre panier',
      items_one: '{count} article',
      items_other: '{count} articles',
      total: 'Total',
      delivery: 'Livraison le {date}',
      checkout: 'Commander',
    },
    de: {
      language: 'Sprache',
      greeting: 'Hallo, {name}!',
      title: 'Dein Warenkorb',
      items_one: '{count} Artikel',
      items_other: '{count} Artikel',
      total: 'Summe',
      delivery: 'Lieferung am {date}',
      checkout: 'Zur Kasse',
    },
    // No `delivery`, so that a demo can show a fallback.
    es: {
      language: 'Idioma',
      greeting: '¡Hola, {name}!',
      title: 'Tu cesta',
      items_one: '{count} artículo',
      items_other: '{count} artículos',
      total: 'Total',
      checkout: 'Pagar',
    },
  }),
);

export const translationRoutes: Routes = {
  'GET /api/translations/:id': (_, locale) => {
    const messages = translations.get(locale);
    return messages ? json(messages) : problem(404, `No translations for ${locale}.`);
  },
};
