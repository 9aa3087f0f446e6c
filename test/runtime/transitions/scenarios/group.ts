import type { Scenarios } from '../../../differential/harness/scenario'
import { rerender, wait } from '../../../differential/harness/steps'
import { animating, finish, frames, whole } from '../steps'

const list = (attributes: string, row = '<li v-for="id in ids" :key="id">{{ id }}</li>') =>
  `<transition-group tag="ul" ${attributes} v-on="hooks">${row}</transition-group>`
const ids = (...values: number[]) => ({ ids: values })

export default {
  'rows glide to their new places': animating(list('name="list"'), ids(1, 2, 3, 4), whole(ids(4, 2, 3, 1))),
  'rows make way for one that enters': animating(list('name="list"'), ids(1, 2), whole(ids(1, 3, 2))),
  'rows close the gap of one that leaves': animating(list('name="list"'), ids(1, 2, 3), whole(ids(1, 3))),
  'rows enter, leave and move at once': animating(list('name="list"'), ids(1, 2, 3, 4), whole(ids(5, 3, 1))),
  'a leaving row keeps its place among rows that stay': animating(
    list('name="fade"'),
    ids(1, 2, 3, 4),
    whole(ids(1, 5, 3, 4)),
    whole(ids(3, 4, 6)),
  ),
  'move-class': animating(list('move-class="glide"'), ids(1, 2), whole(ids(2, 1))),
  'a transition on the rows themselves is enough to move them': animating(
    list('', '<li v-for="id in ids" :key="id" class="always"/>'),
    ids(1, 2),
    whole(ids(2, 1)),
  ),
  'without a move transition rows jump': animating(list('name="fade"'), ids(1, 2), whole(ids(2, 1))),
  'components move': animating(
    list('name="list"', '<row v-for="id in ids" :key="id" :id="id"/>'),
    ids(1, 2, 3),
    whole(ids(3, 1)),
  ),
  'a render halfway keeps the move class': animating(
    list('name="list"', '<li v-for="id in ids" :key="id" :class="tone"/>'),
    { ...ids(1, 2), tone: 'a' },
    ids(2, 1),
    { tone: 'b' },
    finish(),
    rerender,
  ),
  'a row that moves while it enters': animating(
    list('name="list"'),
    ids(1),
    ids(1, 2),
    frames,
    ids(2, 1),
    finish(),
    wait(100_001),
  ),
  'a row that returns while it leaves': animating(
    list('name="fade"'),
    ids(1, 2),
    ids(1),
    frames,
    ids(1, 2),
    frames,
    finish(),
  ),
  appear: animating(list('appear name="list"'), ids(1, 2), frames, finish()),
  'rows with v-show': animating(
    list('name="fade"', '<li v-for="id in 2" :key="id" v-show="ids.includes(id)"/>'),
    ids(1),
    whole(ids(2)),
  ),
} satisfies Scenarios
