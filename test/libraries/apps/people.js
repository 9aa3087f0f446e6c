export const people = () => [
  { id: 1, name: 'Ines', age: 41, city: 'Porto' },
  { id: 2, name: 'Anders', age: 29, city: 'Aarhus' },
  { id: 3, name: 'Mei', age: 35, city: 'Suzhou' },
]

export const CITIES = ['Aarhus', 'Porto', 'Suzhou']
