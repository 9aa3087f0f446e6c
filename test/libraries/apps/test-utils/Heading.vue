<template functional>
  <div role="heading" :aria-level="props.level"><span><slot /></span></div>
</template>
