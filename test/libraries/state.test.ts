import { describeInChromium } from '../support/chromium'
import { useApps } from './support/scenarios'

describeInChromium('routers and stores', () => {
  const scenario = useApps(['vue-router', 'vuex', 'pinia'])

  scenario('vue-router', 'guards run in order, and one can refuse', async (user) => {
    expect(await user.texts('h1')).toEqual(['Home', 'Side'])
    await user.click('#person1')
    expect(user.log).toEqual(['beforeEnter', 'beforeRouteEnter', 'arrived /people/1', 'entered 1'])
    await user.click('#person2')
    expect(user.log).toEqual(['beforeRouteUpdate 1 2', 'arrived /people/2'])
    await user.click('#secret')
    expect([user.log, await user.texts('h1')]).toEqual([['beforeRouteLeave 2'], ['Person 2']])
    await user.click('#home')
    expect(user.log).toEqual(['beforeRouteLeave 2', 'arrived /', 'destroyed'])
  })

  scenario(
    'vue-router',
    'a link with a tag finds the anchor deep in a compiled slot, on every render',
    async (user) => {
      const hrefs = `[...document.querySelectorAll('li a')].map((link) => link.getAttribute('href'))`
      expect(await user.run(hrefs)).toEqual(['/people/1', '/people/2', '/', '/notes'])
      await user.run(`app.ids = [3, 1], app.title = 'second'`)
      expect(await user.run(hrefs)).toEqual(['/people/3', '/people/1', '/', '/notes'])
      await user.click('#person1 b')
      expect(await user.texts('li.router-link-active')).toEqual(['Person 1 second'])
      await user.click('#home b')
      expect([user.log.includes('arrived /'), await user.texts('li.router-link-active')]).toEqual([true, ['Home']])
    },
  )

  scenario('vue-router/notes', 'a kept-alive view keeps its state and its nested view', async (user) => {
    await user.fill('#draft', 'kept')
    await user.click('#old')
    expect(await user.texts('h1, .current')).toEqual(['Notes', 'Old notes'])
    await user.click('#home')
    expect(user.log).toEqual(['arrived /', 'deactivated'])
    await user.click('#notes')
    expect(user.log).toEqual(['arrived /notes', 'activated'])
    expect([await user.page.inputValue('#draft'), await user.texts('h1')]).toEqual(['kept', ['All notes']])
  })

  scenario('vue-router', 'a lazy route loads, and uses the composables', async (user) => {
    await user.act('follow the link', (page) =>
      Promise.all([page.click('#lazy'), page.waitForURL('**/lazy*')]).then(() => {}),
    )
    await user.click('#next')
    expect(await user.texts('h1')).toEqual(['Page 3'])
    await user.click('#home')
    expect(user.log).toEqual(['leaving /lazy?page=3', 'arrived /'])
  })

  scenario('vuex', 'state, getters and watchers follow actions and mutations', async (user) => {
    for (const button of ['#tea', '#rye', '#tea']) await user.click(button)
    expect([user.log, await user.texts('li, .total')]).toEqual([['total 9'], ['2 tea', '1 rye', 'Total 9']])
    await user.click('li')
    expect(await user.texts('li, .total')).toEqual(['1 rye', 'Total 3'])
    await user.run('app.$store.replaceState({ price: 5, cart: { lines: { oat: 4 } }, wishes: { names: [] } })')
    expect(await user.texts('li, .total')).toEqual(['4 oat', 'Total 20'])
  })

  scenario('vuex', 'components keep updating as modules come and go', async (user) => {
    await user.click('#tea')
    await user.run('app.addCoupon()')
    await user.run(`app.$store.commit('setPrice', 10)`)
    expect([user.log, await user.texts('.total, .coupon')]).toEqual([['total 10'], ['Total 10', '9']])
    await user.run(`app.$store.unregisterModule('coupon')`)
    await user.click('#tea')
    expect([user.log, await user.texts('.total, .coupon')]).toEqual([['total 20'], ['Total 20']])
  })

  scenario('vuex', 'strict mode reports a change outside a mutation at once, in development', async (user) => {
    await user.click('#tea')
    const reported = await user.page.evaluate('app.$store.state.cart.lines.tea = 5, takeLog()')
    expect(reported).toEqual(user.isDevelopment ? [expect.stringContaining('outside mutation handlers')] : [])
  })

  scenario('vuex', 'the developer tools hear of the app and its store, in development', async (user) => {
    await user.click('#tea')
    const heard = user.isDevelopment ? ['vuex:init', 'init', 'vuex:action', 'vuex:mutation', 'flush'] : []
    expect(await user.page.evaluate('devtoolsEvents')).toEqual(heard)
    expect(await user.run(`document.querySelector('main').__vue__.$store.getters['cart/total']`)).toBe(3)
  })

  scenario('vuex', 'a module can be a class of vuex-module-decorators', async (user) => {
    await user.run(`app.$store.dispatch('wishes/fetch', 'kite').then(() => app.$store.dispatch('wishes/fetch', 'map'))`)
    expect(await user.texts('.wishes')).toEqual(['kite 0 and map 1'])
  })

  scenario('pinia', 'option and setup stores work in both kinds of component', async (user) => {
    await user.click('#add')
    expect(user.log).toEqual(['changed direct', 'add 1'])
    await user.fill('#net', '20')
    expect(await user.texts('#add, .owner, .total')).toEqual(['Add to the cart', 'Mei has 1', '30'])
    await user.run(`app.cartStore.$patch({ owner: { name: 'Ines' } })`)
    expect([user.log, await user.texts('.owner')]).toEqual([['changed patch object'], ['Ines has 1']])
    await user.run('app.cartStore.$reset()')
    expect(await user.texts('.owner, .total')).toEqual(['Mei has 0', '0'])
  })

  scenario('pinia', 'a store outlives the component that made it, but its subscriptions do not', async (user) => {
    await user.fill('#net', '4')
    await user.run('app.showsTotal = false')
    await user.click('#add')
    expect(user.log).toEqual([])
    await user.run('app.showsTotal = true')
    expect(await user.texts('.total')).toEqual(['6'])
    await user.fill('#net', '8')
    expect(await user.texts('.total')).toEqual(['12'])
  })
})
