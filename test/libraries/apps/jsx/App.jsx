import Card from './Card.vue'

const Badge = ({ props, data }) => (
  <mark {...data} class="badge">
    {props.count}
  </mark>
)

export default {
  data: () => ({ draft: '', items: ['tea'], isLoud: false }),
  methods: {
    add() {
      this.items.push(this.draft)
      this.draft = ''
    },
  },
  render() {
    const shared = { class: { loud: this.isLoud }, nativeOn: { click: () => log('first') } }
    return (
      <main>
        <input id="draft" vModel_trim={this.draft} vOn:keydown_enter_prevent={this.add} />
        <input id="loud" type="checkbox" vModel={this.isLoud} />
        <Card {...shared} items={this.items} nativeOnClick={() => log('second')} scopedSlots={{ default: ({ item }) => <b>{item}</b> }}>
          <h2 slot="title">
            Items <Badge count={this.items.length} vShow={this.items.length > 1} />
          </h2>
        </Card>
        <p domPropsInnerHTML={`<i>${this.items.length}</i>`} />
      </main>
    )
  },
}
