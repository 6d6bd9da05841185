import type { ReactNode } from 'react';
import { useFormattedDate } from '@/hooks/useFormattedDate';
import { useInput } from '@/hooks/useInput';
import { useTranslate } from './useTranslate';

export function Basket(): ReactNode {
  const { t, locale } = useTranslate();
  const { value: count, props } = useInput(2);

  const date = useFormattedDate('2026-03-05', {
    locale,
    day: 'numeric',
    month: 'long',
  });
  const total = (count * 12.5).toLocaleString(locale, {
    style: 'currency',
    currency: 'EUR',
  });

  return (
    <article>
      <h2>{t('title')}</h2>
      <p>{t('greeting', { name: 'Amara' })}</p>
      <label>
        {t('items', { count })}
        <input type="range" min={0} max={5} {...props} />
      </label>
      <dl>
        <dt>{t('total')}</dt>
        <dd>{total}</dd>
      </dl>
      <p>{t('delivery', { date })}</p>
    </article>
  );
}
