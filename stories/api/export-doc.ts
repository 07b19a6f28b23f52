/** A prop, as the source declares it. */
export interface PropDoc {
  readonly name: string
  readonly description: string
  readonly type: string
  /** The source of the library's types that `type` names. */
  readonly definitions: string
  readonly required: boolean
  readonly byDefault: string | undefined
}

/** A component or hook, as the source declares it. */
export interface ExportDoc {
  /** The module to import it from. */
  readonly from: string
  readonly description: string
  readonly props: readonly PropDoc[]
}
