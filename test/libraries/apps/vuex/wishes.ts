import { Action, Module, Mutation, VuexModule } from 'vuex-module-decorators'

@Module({ namespaced: true })
export default class Wishes extends VuexModule {
  names: string[] = []

  get summary() {
    return this.names.join(' and ')
  }

  @Mutation add(name: string) {
    this.names.push(name)
  }

  @Action({ commit: 'add' }) async fetch(name: string) {
    return `${name} ${this.names.length}`
  }
}
