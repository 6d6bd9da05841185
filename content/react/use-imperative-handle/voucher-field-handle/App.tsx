import { useRef, type ReactNode } from 'react';
import { VoucherField, type VoucherHandle } from './VoucherField';

export default function App(): ReactNode {
  const voucher = useRef<VoucherHandle>(null);

  return (
    <article>
      <VoucherField ref={voucher} />
      <div className="row">
        <button onClick={() => voucher.current?.focus()}>
          I have a voucher
        </button>
        <button onClick={() => voucher.current?.clear()}>Start over</button>
      </div>
    </article>
  );
}
