// The same for Node's `import`, whose default export is the constructor and not the whole CommonJS module.
export * from './index.js'
export { Vue as default } from './vue.js'
