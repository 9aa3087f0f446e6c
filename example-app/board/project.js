// What the project consists of, and the cards that a first visit starts with.

export const LABELS = { Feature: 'blue', Bug: 'red', Design: 'violet', Content: 'green' }

export const PEOPLE = ['Ada Okafor', 'Ben Larsen', 'Chen Wei', 'Dara Quinn']

export function createCard(title, details) {
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-')
  return { id, title, notes: '', labels: [], owner: '', ...details }
}

const [ada, ben, chen, dara] = PEOPLE

export const createSampleColumns = () => [
  {
    title: 'Backlog',
    cards: [
      createCard('Let visitors reserve a guided tour', {
        notes: 'Twelve places a tour, with a waiting list.',
        labels: ['Feature'],
      }),
      createCard('Translate the audio guide', { labels: ['Content'], owner: dara }),
      createCard('Draw a step-free route through the east wing', { labels: ['Design', 'Content'] }),
      createCard('Gift tickets', { notes: 'Printable, and valid for a year.', labels: ['Feature'], owner: ben }),
    ],
  },
  {
    title: 'In progress',
    cards: [
      createCard('Search the collection by colour', {
        notes: 'Every painting has its palette now. Next comes the picker.',
        labels: ['Feature', 'Design'],
        owner: ada,
      }),
      createCard('Opening hours are wrong on public holidays', { labels: ['Bug'], owner: chen }),
      createCard('Photograph the stained glass', { notes: 'Needs a sunny day.', labels: ['Content'], owner: dara }),
    ],
  },
  {
    title: 'In review',
    cards: [
      createCard('Zoom into paintings on a phone', { labels: ['Feature'], owner: ben }),
      createCard('Basket forgets child tickets', {
        notes: 'Only after going back from the payment page.',
        labels: ['Bug'],
        owner: chen,
      }),
    ],
  },
  {
    title: 'Done',
    cards: [
      createCard('Choose the typefaces', { labels: ['Design'], owner: ada }),
      createCard('Write the history of the house', { labels: ['Content'], owner: dara }),
      createCard('Sell tickets online', { labels: ['Feature'], owner: ben }),
    ],
  },
]
