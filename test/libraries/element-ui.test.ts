import { describeInChromium } from '../support/chromium'
import { useApps } from './support/scenarios'

describeInChromium('Element UI', () => {
  const scenario = useApps(['element-ui'], ['element-ui/lib/theme-chalk/index.css'])

  scenario('element-ui/table', 'a table sorts, selects, expands and follows its rows and columns', async (user) => {
    await user.click('th.age')
    expect(await user.texts('.name')).toEqual(['Anders', 'Mei', 'Ines'])
    await user.click('.el-table__fixed td .el-checkbox')
    expect(await user.texts('.chosen')).toEqual(['Chosen: Anders'])
    await user.click('.el-table__expand-icon')
    expect(await user.texts('.el-table__body-wrapper .details')).toEqual(['Anders lives in Aarhus'])
    await user.click('.older')
    expect(await user.texts('td.age:not(.is-hidden)')).toEqual(['39', '35', '41'])
    await user.click('.remove')
    await user.run('app.showsCity = true')
    expect(await user.texts('td.city:not(.is-hidden)')).toEqual(['Suzhou', 'Porto'])
    expect(await user.texts('.title')).toEqual(['Name (2)'])
    expect(await user.run(`getComputedStyle(document.querySelector('.senior')).color`)).toBe('rgb(200, 0, 0)')
  })

  scenario('element-ui/form', 'a form validates, submits and resets', async (user) => {
    await user.click('#submit')
    expect(user.log).toEqual(['invalid'])
    expect(await user.texts('.problem, .el-form-item__error')).toEqual(['Give a name', 'Choose a topic'])
    await user.fill('#name', 'Bartholomew')
    expect(await user.texts('.problem')).toEqual(['Too long'])
    await user.fill('#name', ' Bart ')
    await user.click('.el-checkbox:has-text("Maps")')
    await user.click('.el-input-number__increase')
    await user.click('.el-switch')
    await user.click('#submit')
    expect(user.log).toEqual(['{"name":"Bart","age":31,"topics":["Maps"],"post":true}'])
    await user.click('#reset')
    expect(await user.page.inputValue('#name')).toBe('')
  })

  scenario('element-ui/select', 'selects filter, and take one value or several', async (user) => {
    await user.click('#one')
    await user.act('type', (page) => page.keyboard.type('me'))
    expect(await user.texts('.option')).toEqual(['Mei Suzhou'])
    await user.click('.option')
    await user.click('.many')
    await user.click('.el-select-group li:has-text("Porto")')
    await user.click('.el-select-group li:has-text("Suzhou")')
    await user.click('.el-tag__close')
    expect(await user.texts('.result')).toEqual(['Mei Suzhou'])
  })

  scenario('element-ui/date', 'a date picker turns the month and gives a day', async (user) => {
    await user.click('.day input')
    await user.click('.el-icon-arrow-right')
    await user.click('.el-date-table td.available:has-text("21")')
    expect(await user.texts('.result, .booked')).toEqual(['Day: 2024-03-21', '03-21'])
  })

  scenario(
    'element-ui/dialog',
    'dialogs, boxes and poppers keep updating after they move to the body',
    async (user) => {
      await user.click('#open')
      expect(user.log).toEqual(['opened'])
      await user.click('#more')
      await user.click('#more')
      expect(await user.texts('body > .el-dialog__wrapper :is(h2, li)')).toEqual(['Count 2', 'Line 1', 'Line 2'])
      await user.click('#delete')
      expect(await user.texts('.question')).toEqual(['Delete 2?'])
      await user.click('.el-message-box .el-button--primary')
      expect([user.log, await user.texts('.done')]).toEqual([['closed'], ['Deleted']])
      await user.click('#about')
      await user.hover('#hint')
      await user.run('app.count = 7')
      expect(await user.texts('.note, .tip')).toEqual(['7 lines', 'Now 7'])
    },
  )

  scenario('element-ui/tabs', 'tabs show labels from slots, and keep what is typed in a pane', async (user) => {
    await user.fill('#Ines', 'kept')
    await user.click('#tab-Mei b')
    expect(await user.texts('h3')).toEqual(['Suzhou'])
    await user.run('app.people[2].age++')
    await user.hover('#tab-Anders')
    await user.click('#tab-Anders .el-icon-close')
    await user.run('void app.people.reverse()')
    await user.click('#tab-Ines b')
    expect(await user.texts('.el-tabs__item')).toEqual(['Mei 36', 'Ines 41'])
    expect(await user.texts('.described')).toEqual(['36', '41'])
    expect(await user.page.inputValue('#Ines')).toBe('kept')
  })

  scenario('element-ui/menu', 'a menu, a dropdown and a tree report what is chosen', async (user) => {
    await user.hover('#people')
    await user.click('.el-menu--popup li:has-text("Mei")')
    expect(await user.texts('.result')).toEqual(['people/Mei'])
    await user.click('#actions')
    await user.click('.el-dropdown-menu__item')
    expect(await user.texts('.result')).toEqual(['print'])
    await user.click('.node')
    await user.click('.el-tree .el-checkbox')
    expect(await user.texts('.node')).toEqual(['All', 'Ines', 'Anders', 'Mei'])
    expect(await user.run('app.$refs.tree.getCheckedKeys()')).toEqual([0, 1, 2, 3])
  })
})
