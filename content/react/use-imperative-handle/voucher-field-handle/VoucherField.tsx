import {
  useImperativeHandle,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from 'react';

export interface VoucherHandle {
  focus: () => void;
  clear: () => void;
}

interface Props {
  ref?: Ref<VoucherHandle>;
}

export function VoucherField({ ref }: Props): ReactNode {
  const [code, setCode] = useState('');
  const input = useRef<HTMLInputElement>(null);

  useImperativeHandle(
    ref,
    () => ({
      focus: () => input.current?.focus(),
      clear: () => setCode(''),
    }),
    [],
  );

  return (
    <>
      <label>
        Voucher code
        <input
          ref={input}
          value={code}
          maxLength={8}
          onChange={(e) => setCode(e.target.value)}
        />
      </label>
      <p className="muted">{code.length} of 8</p>
    </>
  );
}
