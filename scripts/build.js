// Builds the package. Each file in scripts/build/ builds one area; name areas to build only those.
const fs = require('node:fs')
const path = require('node:path')

const folder = path.join(__dirname, 'build')
const everyArea = fs.readdirSync(folder).map((file) => path.basename(file, '.js'))
const areas = process.argv.length > 2 ? process.argv.slice(2) : everyArea

for (const area of areas) {
  Promise.resolve()
    .then(() => require(path.join(folder, area))())
    .catch((error) => {
      console.error(`Building ${area} failed: ${error.message}`)
      process.exitCode = 1
    })
}
