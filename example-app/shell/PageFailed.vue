<template>
  <div role="alert">
    <h1>This page did not load</h1>
    <p class="lead">Check that the server is running, then reload.</p>
  </div>
</template>
