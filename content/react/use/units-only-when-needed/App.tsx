import { createContext, memo, use, useState, type ReactNode } from 'react';

const UnitContext = createContext<'g' | 'oz'>('g');

interface Props {
  name: string;
  grams?: number;
}

const Ingredient = memo(function Ingredient({ name, grams }: Props): ReactNode {
  console.log(`Rendering ${name}`);
  if (grams === undefined) return <li>{name}, to taste</li>;

  const unit = use(UnitContext);
  const amount = unit === 'g' ? grams : grams / 28.35;
  return (
    <li>
      {name}, {Math.round(amount)} {unit}
    </li>
  );
});

export default function App(): ReactNode {
  const [ounces, setOunces] = useState(false);

  return (
    <UnitContext value={ounces ? 'oz' : 'g'}>
      <label>
        <input
          type="checkbox"
          checked={ounces}
          onChange={(e) => setOunces(e.target.checked)}
        />
        Ounces
      </label>
      <ul className="plain">
        <Ingredient name="Flour" grams={450} />
        <Ingredient name="Salt" />
      </ul>
    </UnitContext>
  );
}
