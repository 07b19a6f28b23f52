import type { Look } from './declaration.js'

/** The props that give an element a look. */
export interface LookProps {
  style?: Record<string, string | number | undefined>
  className?: string
  lang?: string
  title?: string
}

/** Turns a look into props. An element draws one line: given both, it takes the first. */
export function toLookProps(look: Look): LookProps {
  const props: LookProps = {}
  // What a line or a gradient implies gives way to what `css` says.
  const imply = (properties: LookProps['style']): void => {
    props.style = { ...properties, ...props.style }
  }
  for (const { kind, name, value } of look) {
    switch (kind) {
      case 'css':
        props.style ??= {}
        props.style[name] = value
        break
      case 'class':
        props.className = props.className ? `${props.className} ${name}` : name
        break
      case 'attribute':
        props[name] = value
        break
      case 'gradient':
        // Firefox would keep a transparent `color` in forced colours, where the gradient is gone.
        imply({
          WebkitTextFillColor: 'transparent',
          backgroundImage: value,
          WebkitBackgroundClip: 'text',
          WebkitPrintColorAdjust: 'exact',
          printColorAdjust: 'exact',
        })
        break
      case 'line': {
        const { pattern, color } = value === true ? {} : value
        imply({
          textDecorationLine: name === 'underline' ? 'underline' : 'line-through',
          textDecorationStyle: pattern,
          textDecorationColor: color,
        })
        break
      }
      case 'element':
      // It is a tag, and needs no prop.
    }
  }
  return props
}
