import { describeToolchain, greet } from './toolchain'

describeToolchain('Vue CLI 5 with Vuetify and vuetify-loader', {
  project: 'vue-cli-5-vuetify',
  async use(page) {
    // Neither the directive nor the components are registered anywhere: vuetify-loader imports them.
    await page.dispatchEvent('#rippling', 'mousedown')
    await page.waitForSelector('#rippling .v-ripple__container', { state: 'attached' })
    expect(await page.$eval('#rippling', (element) => getComputedStyle(element).paddingTop)).toBe('12px')
    await page.click('button.v-btn#open')
    await greet(page, '.v-dialog #result')
  },
})

describeToolchain('Vue CLI 5 with TypeScript and Jest', {
  project: 'vue-cli-5-typescript',
  async use(page) {
    await page.click('#open')
    await greet(page)
  },
  more(app) {
    test('passes its unit tests', () => {
      expect(app().run('npm run test:unit')).toMatch(/Tests: +4 passed, 4 total/)
    })

    test('fails the build on a type error in a component', () => {
      app().write({ 'src/App.vue': app().read('src/App.vue').replace('$store.commit', '$store.submit') })
      const { status, output } = app().attempt('npm run build')
      expect(output).toMatch(/src\/App\.vue:22\b[^]*Property 'submit' does not exist/)
      expect(status).not.toBe(0)
    })
  },
})

describeToolchain('Vue CLI 4.5 with Vue 2.6 and Element UI', {
  project: 'vue-cli-4-element',
  use: (page) => greet(page, '.el-table__body .result'),
})

describeToolchain('Laravel Mix 6', { project: 'laravel-mix', output: 'public', serve: 'npm run serve', use: greet })

describeToolchain('webpack with unplugin-vue-components', { project: 'webpack-unplugin', use: greet })
