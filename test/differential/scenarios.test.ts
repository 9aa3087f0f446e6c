/** @jest-environment jsdom */
import { expectSameAsVue } from './harness/compare'
import { topics } from './harness/topics'

describe.each(Object.entries(topics()))('%s', (_, scenarios) => {
  test.each(Object.entries(scenarios))('%s', (_, scenario) => expectSameAsVue(scenario))
})
