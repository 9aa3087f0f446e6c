module.exports = { transpileDependencies: ['vuetify'] }
