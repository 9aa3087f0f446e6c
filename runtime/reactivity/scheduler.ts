import { config } from '../shared/config'
import { devtoolsHook } from '../shared/environment'
import { handleLateError } from '../shared/errors'
import { nextTick } from '../shared/next-tick'
import { lastSubscriberId, startRound } from './graph'
import { isInLoop, noteCause, reportLoop, type Guarded } from './loop-guard'

export interface Job extends Guarded {
  /** Lower ids run first: a parent before its children, a component's watchers before its render. */
  id: number
  /** Runs after the jobs that are not `post`. */
  post: boolean
  isQueued_: boolean
  /** Changes made here do not queue the job again. */
  before(): void
  run(): void
  update(): void
  /** Called once for each run when the whole flush is over, last run first. */
  afterFlush_(): void
}

let queue: Job[] = []
/** The index of the running job, or -1 between flushes. */
let running = -1
/** The queue is in the order of its ids only while it has no `post` job. */
let hasPostJob = false
/** The id of the newest job when the flush began. */
let newestId = 0
let syncJobs: Job[] = []
/** Those of `syncJobs` whose `update` is to be called instead. */
let updating: Job[] = []
let settledCallbacks: (() => void)[] = []

export function queueJob(job: Job): void {
  if (job.isQueued_) return
  job.isQueued_ = true
  hasPostJob ||= job.post
  if (running >= 0) noteCause(job, queue[running], job.id <= newestId)
  let index = queue.length
  // During a flush the job goes to its place among those still to run: after the last one with a lower id.
  for (let low = running < 0 ? index : running + 1; low < index;) {
    const middle = hasPostJob ? index - 1 : (low + index) >> 1
    if (queue[middle].id > job.id) index = middle
    else low = middle + 1
  }
  if (index < queue.length) queue.splice(index, 0, job)
  else if (queue.push(job) === 1 && (!__DEV__ || config.async)) nextTick(flush)
}

/** The job runs as soon as the change that caused it has reached every subscriber. */
export function queueSyncJob(job: Job, callsUpdate?: boolean): void {
  if (syncJobs.includes(job)) return
  syncJobs.push(job)
  if (callsUpdate) updating.push(job)
}

export function runSyncJobs(): void {
  if (syncJobs.length) {
    const jobs = syncJobs.sort(inRunningOrder)
    const toUpdate = updating
    syncJobs = []
    updating = []
    for (const job of jobs) {
      if (toUpdate.includes(job)) job.update()
      else job.run()
    }
  }
  if (__DEV__ && !config.async && queue.length && running < 0) flush()
}

/** Calls back when the current flush has run its jobs, before their `afterFlush`. */
export function whenSettled(callback: () => void): void {
  if (running < 0) callback()
  else settledCallbacks.push(callback)
}

const inRunningOrder = (left: Job, right: Job): number => +left.post - +right.post || left.id - right.id

function flush(): void {
  const jobs = queue.sort(inRunningOrder)
  const callbacks = settledCallbacks
  newestId = lastSubscriberId
  try {
    for (running = 0; running < jobs.length; running++) runJob(jobs[running])
  } finally {
    for (const job of jobs) {
      job.isQueued_ = false
      job.runsInFlush_ = job.causes_ = job.selfWakes_ = 0
    }
    queue = []
    hasPostJob = false
    settledCallbacks = []
    running = -1
    // A job that was stopped has not read its sources again.
    startRound()
  }
  for (const callback of callbacks) callback()
  for (let index = jobs.length; index--;) jobs[index].afterFlush_()
  const devtools = config.devtools && devtoolsHook()
  if (devtools) devtools.emit('flush')
}

function runJob(job: Job): void {
  // A job that is stopped stays marked as queued, which keeps it out of the rest of this flush.
  if (isInLoop(job)) return reportLoop(job)
  job.runsInFlush_++
  try {
    job.before()
    job.isQueued_ = false
    job.run()
  } catch (error) {
    handleLateError(error, job.vm, 'nextTick')
  }
}
