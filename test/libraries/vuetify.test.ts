import { describeInChromium } from '../support/chromium'
import { useApps } from './support/scenarios'

describeInChromium('Vuetify', () => {
  const scenario = useApps(['vuetify'], ['vuetify/dist/vuetify.min.css'])

  scenario('vuetify/table', 'a table sorts, selects, expands and searches', async (user) => {
    await user.click('th.age')
    expect(await user.texts('.name')).toEqual(['Anders', 'Mei', 'Ines'])
    await user.click('td .v-simple-checkbox')
    await user.click('.v-data-table__expand-icon')
    expect(await user.texts('.details, .chosen')).toEqual(['Anders lives in Aarhus', 'Chosen: Anders'])
    await user.click('.older')
    expect(await user.texts('td.age, .total')).toEqual(['35', '39', '41', '115'])
    await user.fill('#search', 'Zed')
    expect(await user.texts('.empty')).toEqual(['Nobody is called Zed'])
    await user.fill('#search', 'ines')
    expect(await user.run(`getComputedStyle(document.querySelector('.name')).color`)).toBe('rgb(200, 0, 0)')
  })

  scenario('vuetify/form', 'a form validates, submits and resets', async (user) => {
    await user.click('#submit')
    expect(user.log).toEqual(['invalid'])
    expect(await user.texts('.v-messages__message')).toEqual(['Give a name', 'Agree first'])
    await user.fill('#name', 'Bartholomew')
    expect(await user.texts('.problem')).toEqual(['Too long'])
    await user.fill('#name', 'Bart')
    await user.click('#M')
    await user.click('text=I agree')
    await user.click('#submit.primary')
    expect(user.log).toEqual(['{"name":"Bart","size":"M","agrees":true}'])
    await user.click('#reset')
    expect(await user.page.inputValue('#name')).toBe('')
  })

  scenario('vuetify/select', 'selects filter, and take one value or several', async (user) => {
    await user.click('#one')
    await user.act('type', (page) => page.keyboard.type('me'))
    expect(await user.texts('.option')).toEqual(['Mei Suzhou'])
    await user.click('.option')
    await user.click('.many .v-select__slot')
    await user.click('.v-list-item:has-text("Porto")')
    await user.click('.v-list-item:has-text("Aarhus")')
    expect(await user.texts('.selection, .result, .count')).toEqual([
      '0 Porto',
      '1 Aarhus',
      'Mei Porto,Aarhus',
      '2 chosen',
    ])
  })

  scenario('vuetify/date', 'a date picker turns the month and gives a day', async (user) => {
    await user.click('[aria-label="Next month"]')
    await user.click('.v-date-picker-table button:has-text("21")')
    expect(await user.texts('.result, .booked')).toEqual(['Day: 2024-03-21', 'Booked 2024-03-21'])
  })

  scenario('vuetify/dialog', 'a dialog and a tooltip keep updating after they are detached', async (user) => {
    await user.click('#open')
    await user.click('#more')
    await user.click('#more')
    expect(await user.texts('.v-application > .v-dialog__content :is(h2, li)')).toEqual(['Count 2', 'Line 1', 'Line 2'])
    await user.press('Escape')
    expect(await user.texts('.body, .done')).toEqual(['Saved 2'])
    await user.hover('#hover')
    expect(await user.texts('#hover.red')).toEqual(['Over'])
    await user.hover('#hint')
    await user.run('app.count = 7')
    expect(await user.texts('#hover, .tip')).toEqual(['Away', 'Now 7'])
  })

  scenario('vuetify/tabs', 'tabs keep what is typed, and groups mark the elements in their slots', async (user) => {
    await user.fill('#Ines', 'kept')
    await user.click('.v-tab:has-text("Mei")')
    expect(await user.texts('h3')).toEqual(['Suzhou'])
    await user.click('.v-expansion-panel-header')
    await user.click('.item:has-text("Anders")')
    await user.run('app.people[0].age++, void app.people.reverse()')
    await user.click('.v-tab:has-text("Ines")')
    expect(await user.texts('.v-tab, .described, .picked')).toEqual(['MEI 35', 'ANDERS 29', 'INES 42', '42', 'Anders'])
    expect(await user.page.inputValue('#Ines')).toBe('kept')
  })

  scenario('vuetify/menu', 'a menu works from the keyboard, and a tree reports what is ticked', async (user) => {
    await user.click('#people')
    await user.press('ArrowDown')
    await user.press('ArrowDown')
    await user.press('Enter')
    await user.click('.node')
    await user.click('.v-treeview-node__checkbox')
    expect(await user.texts('.node, .result')).toEqual(['All', 'Ines', 'Anders', 'Mei', 'Anders 1,2,3'])
  })
})
