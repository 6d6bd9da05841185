import { changedInputs, reasonForRender } from './causes';
import { record, type EventDetails } from './history';
import { instanceOf } from './instances';
import { renderingFiber, type Fiber } from './react-internals';
import { recordRender } from './renders';
import { placeOfFunction } from './source';
import { changedFields } from './compare';

interface ClassInstance {
  state: object | null;
  _reactInternals?: Fiber;
}

const LIFECYCLE: Record<string, EventDetails> = {
  componentDidMount: { kind: 'setup', reason: 'mount' },
  componentDidUpdate: { kind: 'setup', reason: 'every-render' },
  componentWillUnmount: { kind: 'cleanup', reason: 'unmount' },
};

function before(component: ClassInstance, name: string, note: (method: unknown) => void): void {
  const method: unknown = Reflect.get(component, name);
  if (typeof method !== 'function') return;
  Object.defineProperty(component, name, {
    configurable: true,
    writable: true,
    value(this: unknown, ...args: unknown[]): unknown {
      note(method);
      return method.apply(this, args);
    },
  });
}

function watch(component: ClassInstance): void {
  before(component, 'render', () => {
    const fiber = renderingFiber();
    if (fiber?.stateNode !== component) return;
    const shown = fiber.alternate;
    const state = shown ? changedFields('state', shown.memoizedState, component.state) : [];
    const changes = [...state, ...changedInputs(fiber)];
    recordRender(instanceOf(fiber), { reason: reasonForRender(fiber, changes), changes });
  });
  for (const [subject, details] of Object.entries(LIFECYCLE)) {
    before(component, subject, (method) => {
      if (!component._reactInternals) return;
      const instance = instanceOf(component._reactInternals);
      const hidden = details.kind === 'cleanup' && !instance.unmounted;
      const reason = hidden ? 'hidden' : details.reason;
      record(instance, { ...details, reason, subject, place: placeOfFunction(method) });
    });
  }
}

/** `Component`'s constructor sets `updater`, which is the moment to meet each new instance. */
export function watchClasses(Component: { prototype: object }): void {
  Object.defineProperty(Component.prototype, 'updater', {
    configurable: true,
    set(this: ClassInstance, value: unknown) {
      const field = { value, configurable: true, enumerable: true, writable: true };
      Object.defineProperty(this, 'updater', field);
      watch(this);
    },
  });
}
