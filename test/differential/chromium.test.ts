// The same scenarios again on a real DOM, which parses styles, reflects properties and times events as jsdom does not.
import { describeInChromium } from '../support/chromium'
import { compareInChromium } from './harness/browser'
import { SCENARIO_FOLDER } from './harness/topics'

describeInChromium('the scenarios', () => compareInChromium(SCENARIO_FOLDER))
