// The components that every template may use.
import { DefineComponent } from './define-component'

type Phase = 'enter' | 'leave' | 'appear'
type PhaseClasses = { [Name in `${Phase}${'' | 'Active' | 'To'}Class`]?: string }

export interface TransitionProps extends PhaseClasses {
  name?: string
  mode?: 'in-out' | 'out-in'
  appear?: boolean
  css?: boolean
  type?: 'animation' | 'transition'
  duration?: number | string | { enter?: number; leave?: number }
}

export interface TransitionGroupProps extends Omit<TransitionProps, 'mode'> {
  moveClass?: string
  tag?: string
}

type NamePattern = string | RegExp | (string | RegExp)[]

export interface KeepAliveProps {
  max?: number | string
  include?: NamePattern
  exclude?: NamePattern
}

/** Augment this, from `'vue'`, so that template checkers know the components you register globally. */
export interface GlobalComponents {
  KeepAlive: DefineComponent<KeepAliveProps>
  Transition: DefineComponent<TransitionProps>
  TransitionGroup: DefineComponent<TransitionGroupProps>
}

export {}
