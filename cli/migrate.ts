// `oriel migrate`: check the project, plan, write, install, check the lockfile, and say what comes next.
import fs from 'node:fs'
import path from 'node:path'
import { readIfPresent, remember, writeFiles } from './files'
import { isAmong, type Locked, type Selection } from './lockfiles'
import { install } from './package-managers'
import { DROPPED, Plan } from './plan'
import { dependenciesOf, findProject, type Project, readInstalled, readLocked, readManifest } from './project'
import { Refusal } from './refusal'
import { isHashedName, STAND_IN_FOLDER, STAND_INS } from './stand-ins'
import { findSignOfVue3 } from './vue-3'

export function migrate(start: string, { dryRun }: { dryRun: boolean }): void {
  const project = findProject(start)
  checkProject(project)
  const plan = new Plan(project)
  const hasWork = plan.changes.files.size > 0 || stillLocked(project, plan.replaced).length > 0

  if (!hasWork) {
    console.log('This project is on Oriel already. Nothing was changed.')
  } else if (dryRun) {
    console.log(
      `This would change:\n${listChanges(project, plan)}\nand run \`${project.manager.install}\`. Nothing was changed.`,
    )
  } else {
    carryOut(project, plan)
    removeUnusedTarballs(project)
    console.log(
      `\nThis project is now on Oriel. Changed:\n${listChanges(project, plan)}\n\n${nextSteps(project, plan)}`,
    )
  }
  if (!hasWork || !dryRun) warnOfLeftovers(project)
}

function checkProject(project: Project): void {
  const { add, exec } = project.manager
  const dependencies = dependenciesOf(readManifest(project.folder))
  const isOnOriel = dependencies.has('vue') && readInstalled(project, 'vue')?.name === 'oriel'

  const sign = findSignOfVue3(project)
  if (sign) {
    const wayBack = isOnOriel ? `\nTo put Vue 3 back, run \`${add} vue@3\`.` : ''
    throw new Refusal(`This project is on Vue 3: ${sign}. Oriel replaces Vue 2 only. Nothing was changed.${wayBack}`)
  }
  if (!isOnOriel) {
    const source = dependencies.get('oriel') ?? "<Oriel's tarball or git URL>"
    throw new Refusal(
      `Oriel is not installed under the name vue in ${project.folder}. Nothing was changed. Run:\n\n  ${add} vue@${source}\n  ${exec} oriel migrate`,
    )
  }
}

function carryOut(project: Project, plan: Plan): void {
  const { manager, root, lockfile } = project
  const restore = remember([...plan.changes.files.keys(), lockfile])
  // Ctrl-C ends the install, and must leave this process to put things back.
  process.on('SIGINT', () => {})
  try {
    writeFiles(plan.changes.files)
    const locked = readIfPresent(lockfile)
    if (locked && manager.unlock)
      fs.writeFileSync(
        lockfile,
        manager.unlock(locked, (entry) => isAmong(plan.replaced, entry)),
      )
    console.log(`Running \`${manager.install}\``)
    if (!install(manager, root)) throw new Error(`\`${manager.install}\` failed, for the reason that it gave above`)
    const ignored = stillLocked(project, plan.replaced)
    if (ignored.length)
      throw new Error(`${manager.name} did not apply the overrides: its lockfile still holds ${list(ignored)}`)
    // Yarn reformats package.json whenever it installs.
    writeFiles(plan.changes.files)
  } catch (error) {
    restore()
    console.log('Putting the project back')
    const isInstalled = install(manager, root)
    restore()
    const caveat = isInstalled ? '' : ` Once \`${manager.install}\` works again, run it to be sure of node_modules.`
    throw new Refusal(`\n${(error as Error).message}. The project's files are as they were.${caveat}`)
  }
}

/** Those of `packages` that the lockfile takes from a registry. */
function stillLocked(project: Project, packages: Selection[]): Locked[] {
  return (readLocked(project) ?? []).filter((entry) => isAmong(packages, entry))
}

/** An earlier Oriel's tarballs, after an upgrade. */
function removeUnusedTarballs({ root, lockfile }: Project): void {
  const folder = path.join(root, STAND_IN_FOLDER)
  const locked = readIfPresent(lockfile)
  if (!locked || !fs.existsSync(folder)) return
  const named = [
    locked,
    readIfPresent(path.join(root, 'package.json')),
    readIfPresent(path.join(root, 'pnpm-workspace.yaml')),
  ].join()
  for (const file of fs.readdirSync(folder))
    if (isHashedName(file) && !named.includes(file)) fs.rmSync(path.join(folder, file))
}

function warnOfLeftovers(project: Project): void {
  const leftovers = stillLocked(project, [...STAND_INS, { name: 'vue', onlyMajor: 2 }, { name: DROPPED }])
  if (!leftovers.length) return
  console.warn(
    `\nThe lockfile still holds ${list(leftovers)}. \`${project.manager.name} why ${leftovers[0].name}\` shows what needs it.`,
  )
}

const list = (packages: Locked[]): string =>
  [...new Set(packages.map(({ name, version }) => `${name} ${version}`))].join(', ')

function listChanges({ root, lockfile }: Project, { changes }: Plan): string {
  return [...changes.describe(), `  ${path.relative(root, lockfile)}`].join('\n')
}

function nextSteps({ folder, root, manager, lockfile }: Project, { changes }: Plan): string {
  const { scripts = {} } = readManifest(folder)
  const checks = ['build', 'production', 'test', 'test:unit', 'serve', 'dev', 'start'].filter((name) =>
    Object.hasOwn(scripts, name),
  )
  return [
    'Next:',
    ...checks.map((name) => `  ${manager.name} run ${name}`),
    `  git add ${[...changes.paths(), lockfile].map((file) => path.relative(folder, file)).join(' ')}`,
    ...(fs.existsSync(path.join(root, 'Dockerfile'))
      ? [`In the Dockerfile, copy ${STAND_IN_FOLDER}/ wherever you copy the lockfile.`]
      : []),
  ].join('\n')
}
