<template>
  <p class="lead" role="status">Loading…</p>
</template>
