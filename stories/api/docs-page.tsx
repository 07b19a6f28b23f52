import { Canvas, Controls, Description, Source, Title } from '@storybook/addon-docs/blocks'
import type { ArgTypes, Meta, StoryContext } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import exportDocs from 'virtual:props'
import { literal } from '../support/literal.js'
import './docs-page.css'
import type { PropDoc } from './export-doc.js'

type Args = Readonly<Record<string, unknown>>

interface Page {
  /** The name of the export. */
  readonly name: string
  /** What it is for, in Markdown. Its doc comment comes before this. */
  readonly purpose: string
  /** The props of the example. Each gets a control. */
  readonly args: Args
  /** For a prop whose control is a choice, what there is to choose from. */
  readonly choices?: Readonly<Record<string, readonly string[]>>
  /** The example's code, if it is more than the export with those props. */
  readonly code?: (args: Args) => string
}

function attribute([name, value]: [string, unknown]): string {
  if (value === true) return name
  if (typeof value !== 'string') return `${name}={${literal(value, '    ')}}`
  // A string in JSX has no escapes, and reads entities.
  return /["&\n]/.test(value) ? `${name}={${literal(value)}}` : `${name}="${value}"`
}

/** The code that renders the component `name` with `args`. */
export function exampleOf(name: string, { children, ...props }: Args): string {
  const attributes = Object.entries(props).filter(([, value]) => value !== undefined)
  const template = typeof children === 'string' && children.replace(/[\\`]|\$\{/g, '\\$&')
  return [
    'export const example = (',
    `  <${name}`,
    ...attributes.map((entry) => `    ${attribute(entry)}`),
    ...(template ? ['  >', `    {\`${template}\`}`, `  </${name}>`] : ['  />']),
    ')',
  ].join('\n')
}

function controlOf(value: unknown): ArgTypes[string]['control'] {
  if (typeof value === 'string') return 'text'
  if (typeof value === 'number') return 'number'
  if (typeof value === 'boolean') return 'boolean'
  return value !== undefined && 'object'
}

function rowOf({ name, description, type, definitions, required, byDefault }: PropDoc): ArgTypes[string] {
  return {
    name,
    description,
    type: { name: 'other', value: type, required },
    table: {
      type: { summary: type, detail: definitions || undefined },
      defaultValue: byDefault === undefined ? undefined : { summary: byDefault },
    },
  }
}

function Layout(): ReactElement {
  return (
    <>
      <Title />
      <Description of="meta" />
      <Canvas sourceState="none" />
      <Source dark />
      <Controls />
    </>
  )
}

/** What makes a docs page of a file with one story: the purpose, the code, and the props as the source has them. */
export function docsPage({ name, purpose, args, choices = {}, code }: Page): Meta {
  const { from, description, props } = exportDocs[name]
  const rows = Object.fromEntries(props.map((prop) => [prop.name, rowOf(prop)]))
  // Those of the example come first, since they have the controls.
  const argTypes = [...new Set([...Object.keys(args), ...Object.keys(rows)])].map((key) => [
    key,
    {
      ...(rows[key] ?? {
        description: 'Goes to the native element, as any prop that is not listed here does.',
      }),
      ...(key in choices ? { control: 'select', options: choices[key] } : { control: controlOf(args[key]) }),
    },
  ])
  const toCode =
    code ?? ((now: Args): string => `import { ${name} } from "${from}"\n\n${exampleOf(name, now)}`)
  return {
    args,
    argTypes: Object.fromEntries(argTypes),
    parameters: {
      docs: {
        description: { component: `${description}\n\n${purpose}` },
        page: Layout,
        source: {
          language: 'tsx',
          type: 'dynamic',
          transform: (_: string, context: StoryContext): string => toCode(context.args),
        },
      },
    },
  }
}
