import { describeInChromium } from '../support/chromium'
import { useApps } from './support/scenarios'

describeInChromium('BootstrapVue', () => {
  const scenario = useApps(
    ['bootstrap-vue'],
    ['bootstrap/dist/css/bootstrap.min.css', 'bootstrap-vue/dist/bootstrap-vue.min.css'],
  )

  scenario('bootstrap-vue/table', 'a table sorts, selects, expands and filters', async (user) => {
    await user.click('th.age')
    expect(await user.texts('.name')).toEqual(['Anders', 'Mei', 'Ines'])
    await user.click('.name')
    expect(await user.texts('.chosen')).toEqual(['Chosen: Anders'])
    await user.click('.more')
    expect(await user.texts('.details')).toEqual(['Anders lives in Aarhus'])
    await user.click('.older')
    expect(await user.texts('td.age')).toEqual(['35', '39', '41'])
    await user.fill('#search', 'Zed')
    expect(await user.texts('.empty')).toEqual(['Nobody is called Zed'])
    await user.fill('#search', 'ines')
    expect(await user.run(`getComputedStyle(document.querySelector('.name')).color`)).toBe('rgb(200, 0, 0)')
  })

  scenario('bootstrap-vue/form', 'a form shows its problems, and submits', async (user) => {
    await user.click('#submit')
    expect([user.log, await user.texts('.problem')]).toEqual([['invalid'], ['Give a name']])
    await user.fill('#name', 'Bartholomew')
    expect(await user.texts('.problem')).toEqual(['Too long'])
    await user.fill('#name', ' Bart ')
    await user.click('u:has-text("Maps")')
    await user.fill('#tags', 'new')
    await user.press('Enter')
    await user.click('#submit')
    expect(user.log).toEqual(['{"name":"Bart","topics":["Maps"],"tags":["new"]}'])
  })

  scenario('bootstrap-vue/select', 'selects take an object, or several values', async (user) => {
    await user.act('choose', (page) => page.selectOption('#one', { label: 'Mei' }))
    await user.act('choose', (page) => page.selectOption('#many', ['Porto', 'Suzhou']))
    expect(await user.texts('.result')).toEqual(['Mei Porto,Suzhou'])
    await user.run('void (app.person = app.people[1])')
    expect(await user.run(`document.querySelector('#one').selectedOptions[0].text`)).toBe('Anders')
  })

  scenario('bootstrap-vue/date', 'a date picker turns the month and gives a day', async (user) => {
    await user.click('#day')
    await user.click('#next')
    await user.click('[data-date="2024-03-21"]')
    expect(await user.texts('.result, #day__value_')).toEqual(['Day: 2024-03-21', 'Thursday, March 21, 2024'])
  })

  scenario(
    'bootstrap-vue/dialog',
    'a modal, a box, a toast and a tooltip show content from elsewhere',
    async (user) => {
      await user.click('#open')
      expect(user.log).toEqual(['shown'])
      await user.click('#more')
      await user.click('#more')
      expect(await user.texts('.modal :is(.title, li)')).toEqual(['Count 2', 'Line 1', 'Line 2'])
      await user.click('#delete')
      expect(await user.texts('.question')).toEqual(['Delete 2?'])
      await user.click('.modal .btn-primary')
      expect([user.log, await user.texts('.done')]).toEqual([['hidden'], ['Deleted']])
      await user.hover('#hint')
      await user.run('app.count = 7')
      expect(await user.texts('.tip')).toEqual(['Now 7'])
    },
  )

  scenario('bootstrap-vue/tabs', 'tabs show titles from slots, and keep what is typed in a pane', async (user) => {
    await user.fill('#Ines', 'kept')
    await user.click('.nav-link:has-text("Mei")')
    expect(await user.texts('h3')).toEqual(['Suzhou'])
    await user.run('app.people[2].age++, void app.people.splice(1, 1)')
    await user.run('void app.people.reverse()')
    await user.click('.nav-link:has-text("Ines")')
    expect(await user.texts('.nav-link, .count')).toEqual(['Mei 36', 'Ines 41', '2 tabs'])
    expect(await user.page.inputValue('#Ines')).toBe('kept')
  })

  scenario('bootstrap-vue/menu', 'a dropdown works from the keyboard, and a directive opens a panel', async (user) => {
    await user.click('#people .dropdown-toggle')
    await user.press('ArrowDown')
    await user.press('ArrowDown')
    await user.press('Enter')
    expect(await user.texts('.result')).toEqual([])
    await user.click('#toggle')
    expect(await user.texts('.result')).toEqual(['Chosen: Anders'])
  })
})
