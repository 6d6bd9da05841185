import { useRef, useState, type ComponentProps } from 'react';

interface InlineEdit {
  editing: boolean;
  inputProps: ComponentProps<'input'>;
  /** For one button, which starts an edit and then saves it. */
  buttonProps: ComponentProps<'button'>;
}

export function useInlineEdit(
  value: string,
  onSave: (text: string) => void,
): InlineEdit {
  const [draft, setDraft] = useState<string | null>(null);
  const buttonRef = useRef<HTMLButtonElement>(null);

  function finish(save: boolean): void {
    if (save && draft !== null) onSave(draft);
    setDraft(null);
    buttonRef.current?.focus();
  }

  return {
    editing: draft !== null,
    inputProps: {
      autoFocus: true,
      value: draft ?? '',
      onChange: (event) => setDraft(event.target.value),
      onKeyDown(event) {
        // These keys also pick a word when typing Japanese or Chinese.
        if (event.nativeEvent.isComposing) return;
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        // Or the same Enter would press the button that gets focus.
        event.preventDefault();
        finish(event.key === 'Enter');
      },
    },
    buttonProps: {
      ref: buttonRef,
      onClick: () => (draft === null ? setDraft(value) : finish(true)),
    },
  };
}
