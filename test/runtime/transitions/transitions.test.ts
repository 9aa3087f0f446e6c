import fs from 'node:fs'
import path from 'node:path'
import { compareInChromium } from '../../differential/harness/browser'
import { describeInChromium } from '../../support/chromium'

describeInChromium('CSS transitions run as in Vue', () => {
  compareInChromium(path.join(__dirname, 'scenarios'), fs.readFileSync(path.join(__dirname, 'style.css'), 'utf8'))
})
