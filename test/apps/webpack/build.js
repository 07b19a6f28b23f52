const [entry, mode] = process.argv.slice(2)

require('webpack')({ entry, mode, performance: false }, (error, stats) => {
  if (error) throw error
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString())
})
