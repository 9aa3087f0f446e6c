<template>
  <div class="dock" role="status">
    <transition name="rise">
      <div v-if="notice" class="notice">
        <p>{{ notice.text }}</p>
        <button v-if="notice.undo" class="primary" @click="$emit('undo')">Undo</button>
        <button class="quiet" aria-label="Dismiss" @click="$emit('dismiss')"><AppIcon name="close" /></button>
      </div>
    </transition>
  </div>
</template>

<script>
import AppIcon from '../shell/AppIcon.vue'

export default {
  components: { AppIcon },
  props: { notice: { type: Object, default: null } },
}
</script>

<style scoped>
.dock {
  position: fixed;
  inset: auto var(--gutter) 24px;
  width: fit-content;
  margin: auto;
}

.notice {
  display: flex;
  gap: 8px;
  align-items: center;
  padding: 8px 8px 8px 18px;
  border: 1px solid var(--line);
  border-radius: 14px;
  background: var(--surface);
  box-shadow: var(--shadow-raised);
}

p {
  margin-right: 8px;
  overflow-wrap: anywhere;
}

.rise-enter-active,
.rise-leave-active {
  transition:
    transform 0.18s,
    opacity 0.18s;
}

.rise-enter,
.rise-leave-to {
  transform: translateY(12px);
  opacity: 0;
}
</style>
