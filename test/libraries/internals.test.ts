import { describeInChromium } from '../support/chromium'
import { useApps } from './support/scenarios'

const STYLES = ['vue-multiselect/dist/vue-multiselect.min.css', 'vue-virtual-scroller/dist/vue-virtual-scroller.css']

describeInChromium('libraries that lean on internals', () => {
  const scenario = useApps(['vue-frag', 'portal-vue', 'validation', 'lists'], STYLES)

  scenario('vue-frag', 'components with several roots are updated, moved and removed', async (user) => {
    await user.run('app.showsCity = true')
    await user.run('void app.people.reverse()')
    await user.run(`void app.people.splice(1, 1, { id: 4, name: 'Omar', city: 'Fez' })`)
    expect(await user.texts('dl > *, p')).toEqual([
      'Mei',
      'Suzhou',
      'Omar',
      'Fez',
      'Ines',
      'Porto',
      'End',
      'Cities on3',
    ])
    await user.run('app.showsCity = false, void app.people.unshift(app.people.pop())')
    expect(await user.texts('dl > *')).toEqual(['Ines', 'Mei', 'Omar', 'End'])
    await user.run('void (app.people = Array.from({ length: 20 }, (_, id) => ({ id, name: `N${id}` })))')
    await user.run('void (app.people = [])')
    expect(await user.texts('dl > *')).toEqual(['End'])
  })

  scenario('portal-vue', 'compiled content stays live as it goes from target to target', async (user) => {
    await user.click('#left button')
    await user.run(`app.side = 'right'`)
    await user.click('#right button')
    await user.run('app.staysHere = true')
    await user.click('#source button')
    expect(await user.texts('#source, #right, body > * > .far')).toEqual(['Count 3', 'Nothing yet', 'Far 3'])
  })

  scenario('validation/vee', 'vee-validate finds the controls deep in a compiled slot', async (user) => {
    await user.click('button')
    expect([user.log, await user.texts('p')]).toEqual([[], ['Give a name', 'Give a city']])
    await user.fill('#name', 'Me')
    await user.fill('#city', 'Fez')
    expect(await user.texts('p')).toEqual(['At least 3'])
    await user.fill('#name', 'Mei')
    await user.click('button:has-text("Send")')
    expect(user.log).toEqual(['sent Mei Fez'])
  })

  scenario('validation/vuelidate', 'Vuelidate checks each row of a list, at once and later', async (user) => {
    await user.run(`void app.guests.push({ name: '' })`)
    await user.fill('#guest0', 'Omar')
    await user.fill('#guest1', 'Me')
    expect(await user.texts('p, output')).toEqual(['Taken', 'Too short', 'invalid'])
    await user.fill('#guest1', 'Mei')
    await user.run('void app.guests.shift()')
    expect(await user.texts('p, output')).toEqual(['valid'])
  })

  scenario('lists/multiselect', 'vue-multiselect offers what vue-async-computed finds', async (user) => {
    await user.click('.multiselect')
    await user.act('type', (page) => page.keyboard.type('M'))
    expect(await user.texts('.option')).toEqual(['Mei Suzhou'])
    await user.press('Enter')
    expect(await user.texts('.multiselect__tag, .result')).toEqual(['Mei', '3 success'])
  })

  scenario('lists/scroller', 'vue-virtual-scroller reuses compiled rows', async (user) => {
    await user.run('app.$el.scrollTop = 10000')
    await user.run(`app.rows[501].note = 'noted'`)
    const rows = await user.texts('.row')
    expect([rows.includes('Row 501 noted'), rows.length < 10]).toEqual([true, true])
  })
})
