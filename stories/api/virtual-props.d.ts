declare module 'virtual:props' {
  /** By the name of the export. `.storybook/read-props.ts` makes it. */
  const exportDocs: Readonly<Record<string, import('./export-doc.js').ExportDoc>>
  export default exportDocs
}
