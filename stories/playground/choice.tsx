import type { ReactElement } from 'react'

interface ChoiceProps<Option> {
  readonly label: string
  readonly options: readonly Option[]
  readonly value: Option | undefined
  readonly onChange: (option: Option) => void
}

/** A row of buttons of which one is pressed. */
export function Choice<Option extends string>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<Option>): ReactElement {
  return (
    <div className="choice" role="group" aria-label={label}>
      {options.map((option) => (
        <button key={option} aria-pressed={option === value} onClick={() => onChange(option)}>
          {option}
        </button>
      ))}
    </div>
  )
}
