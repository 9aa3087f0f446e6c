<template>
  <div>
    <ul>
      <router-link v-for="id in ids" :key="id" :to="`/people/${id}`" tag="li">
        <span class="frame"><a :id="`person${id}`" :title="title">Person <b>{{ id }}</b> {{ title }}</a></span>
      </router-link>
      <router-link to="/" tag="li" exact><div><a id="home"><b>Home</b></a></div></router-link>
      <router-link v-slot="{ href, navigate, isActive }" to="/notes" custom>
        <li :class="{ current: isActive }"><a id="notes" :href="href" @click="navigate"><b>Notes</b></a></li>
      </router-link>
    </ul>
    <router-link id="old" to="/notes/old">Old</router-link>
    <router-link id="lazy" to="/lazy?page=2">Lazy</router-link>
    <router-link id="secret" to="/secret">Secret</router-link>
    <transition mode="out-in">
      <keep-alive include="Notes"><router-view class="view" /></keep-alive>
    </transition>
    <router-view name="side" />
  </div>
</template>

<script>
export default { data: () => ({ ids: [1, 2], title: 'first' }) }
</script>
