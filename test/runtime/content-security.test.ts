import { describeInChromium } from '../support/chromium'
import { bundleApp } from './bundle'
import { usePages } from './page'

const { compileTemplate } = require('oriel/compiler-sfc')

const STRICT = `default-src 'none'; script-src 'self'; require-trusted-types-for 'script'`

/** A production bundle, with the template compiled as the loader compiles it. */
function app(template: string, data: string) {
  const { code, errors } = compileTemplate({ source: template, filename: 'App.vue', isProduction: true })
  expect(errors).toEqual([])
  return bundleApp(
    `import Vue from 'oriel'\n${code}\nwindow.vm = new Vue({ el: '#app', data: ${data}, render, staticRenderFns })`,
  )
}

describeInChromium('under a content security policy', () => {
  const visit = usePages()
  const open = (script: string, policy = STRICT, before = '') =>
    visit(`<p id="app"></p>${before}<script src="/app.js"></script>`, {
      files: { '/app.js': script },
      headers: { 'content-security-policy': policy },
    })

  test('an app runs without eval, inline styles or HTML sinks', async () => {
    const template = `<main><h1 style="color: red"><b>static &amp; &lt;safe&gt;</b></h1><input v-model="text">
      <ul><li v-for="n in size" :key="n" :style="{ top: n + 'px' }"><i>{{ text }}</i></li></ul><svg><text>{{ text }}</text></svg>
      <transition><p v-if="size" v-text="text"/><p v-else title="none"><b>none</b></p></transition><button @click="size = size ? 0 : 30">go</button></main>`
    const { page, problems } = await open(app(template, `{ text: '', size: 0 }`))
    await page.click('button')
    await page.fill('input', '<img src=x>')
    expect(await page.locator('li i').allTextContents()).toEqual(Array(30).fill('<img src=x>'))
    await page.click('button')
    expect([await page.locator('li, img').count(), await page.textContent('p')]).toEqual([0, 'none'])
    expect(await page.evaluate(`getComputedStyle(document.querySelector('h1')).color`)).toBe('rgb(255, 0, 0)')
    expect(problems).toEqual([])
  })

  test('v-html takes a TrustedHTML, in SVG too, and can be emptied or dropped', async () => {
    const template =
      '<main><p v-if="on" v-html="html"/><p v-else title="t">plain</p><svg><g v-html="shape"/></svg></main>'
    const data = `(() => {
      window.trust = ((policy) => (text) => policy.createHTML(text))(trustedTypes.createPolicy('app', { createHTML: (text) => text }))
      return { on: true, html: trust('<b>a</b>'), shape: trust('<circle></circle>') }
    })()`
    const { page, problems } = await open(app(template, data))
    const after = async (change: string) => (await page.evaluate(`void (${change})`), page.innerHTML('p'))
    expect(await page.evaluate(`document.querySelector('circle') instanceof SVGElement`)).toBe(true)
    expect(await after('0')).toBe('<b>a</b>')
    expect(await after(`vm.html = trust('<i>b</i>')`)).toBe('<i>b</i>')
    expect(await after('vm.html = null')).toBe('')
    expect(await after(`vm.html = trust('<u>c</u>')`)).toBe('<u>c</u>')
    expect(await after('vm.on = false')).toBe('plain')
    expect(problems).toEqual([])
  })

  test('v-html with plain text is refused by the browser', async () => {
    const { page, problems } = await open(app('<main><p v-html="html"/></main>', `{ html: '<b>a</b>' }`))
    expect(await page.locator('b').count()).toBe(0)
    expect(problems.join()).toContain('TrustedHTML')
  })

  test('the full build says that it cannot compile, and what to do', async () => {
    const { problems } = await open(
      `new Vue({ el: '#app', template: '<p>{{ 1 }}</p>' })`,
      `script-src 'self'`,
      '<script src="/dist/vue.js"></script>',
    )
    expect(problems.filter((text) => text.startsWith('[Vue warn]'))[0]).toMatch(
      /\.vue file.*'unsafe-eval'.*Content Security Policy/,
    )
  })

  test('the full build runs render functions without touching eval', async () => {
    const { page, problems } = await open(
      `new Vue({ el: '#app', render: (h) => h('b', 'fine') })`,
      STRICT,
      '<script src="/dist/vue.js"></script>',
    )
    expect([await page.textContent('b'), problems]).toEqual(['fine', []])
  })
})
