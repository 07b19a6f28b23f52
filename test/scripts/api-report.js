// Compares the built package's public API with the reports in test/api. With --update, rewrites them.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { resolve } from 'node:path'
import { allEntries } from '../../scripts/entries.js'

for (const { name } of allEntries) {
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: `<projectFolder>/dist/cjs/${name}.d.ts`,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'NodeNext', types: [] },
          files: [`dist/cjs/${name}.d.ts`],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: '<projectFolder>/test/api',
        reportTempFolder: '<projectFolder>/node_modules/.cache/api',
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: 'none' } } },
    },
  })
  if (!Extractor.invoke(config, { localBuild: process.argv.includes('--update') }).succeeded)
    process.exitCode = 1
}
