<template>
  <div class="page">
    <header class="page-header"><slot name="header" /></header>
    <div class="page-body">
      <aside class="page-sidebar"><slot name="sidebar" /></aside>
      <main><slot /></main>
    </div>
    <footer class="page-footer"><slot name="footer" /></footer>
  </div>
</template>
