<template>
  <main>
    <h1><b>{{ $t('title') }}</b></h1>
    <p><span v-t="{ path: 'hello', args: { name } }"></span></p>
    <p><b>{{ $tc('apples', count) }}</b></p>
    <i18n path="terms" tag="p">
      <template #who><span><b>{{ name }}</b></span></template>
      <template #what><a href="#terms"><i>{{ $t('title') }}</i></a></template>
    </i18n>
    <i18n-n :value="count * 1000" format="money" tag="p">
      <template #currency="{ currency }"><span><b>{{ currency }}</b></span></template>
    </i18n-n>
    <select v-model="$root.$i18n.locale"><option>en</option><option>de</option></select>
  </main>
</template>

<script>
export default { data: () => ({ name: 'Mei', count: 1 }) }
</script>

<i18n>
{ "en": { "title": "Market" } }
</i18n>

<i18n locale="de" lang="yaml">
title: Markt
</i18n>
