const ExtractCss = require('mini-css-extract-plugin')

const [entry, mode] = process.argv.slice(2)
const rules = [{ test: /\.css$/, use: [ExtractCss.loader, 'css-loader'] }]
const config = { entry, mode, performance: false, module: { rules }, plugins: [new ExtractCss()] }

require('webpack')(config, (error, stats) => {
  if (error) throw error
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString())
})
