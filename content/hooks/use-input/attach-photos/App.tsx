import type { ReactNode } from 'react';
import { useInput } from '@/hooks/useInput';

export default function App(): ReactNode {
  const { value: photos, fileProps, set } = useInput<File[]>([]);

  return (
    <article>
      <label>
        Photos
        <input accept="image/*" {...fileProps} />
      </label>
      <ul className="plain">
        {photos.map((photo) => (
          <li key={photo.name} className="row">
            {photo.name}, {photo.size} bytes
            <button
              aria-label={`Remove ${photo.name}`}
              onClick={() => set((all) => all.filter((one) => one !== photo))}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
    </article>
  );
}
