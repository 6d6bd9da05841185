import type { ReactNode } from 'react';
import { useSession, useStore } from '@/components/workbench/context';
import { Switch } from '@/components/ui/Switch';

export function StrictModeSwitch(): ReactNode {
  const { runner } = useSession();
  const checked = useStore(runner, (state) => state.settings.strictMode);
  return (
    <Switch
      label="StrictMode"
      hint="Render and run effects twice, as React does in development to expose mistakes"
      checked={checked}
      onChange={(strictMode) => {
        runner.configure({ settings: { strictMode } });
        runner.run();
      }}
    />
  );
}
