const mix = require('laravel-mix')

mix.setPublicPath('public').js('src/app.js', 'js').vue({ version: 2 }).disableNotifications()
mix.options({ hmrOptions: { host: '127.0.0.1', port: process.env.PORT } })
