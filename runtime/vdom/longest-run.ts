/**
 * Marks a longest rising subsequence of `values`, leaving out the negative ones. Of equal runs it takes the one that
 * starts first: when two neighbours swap, the row that moves, and so loses the focus, is then the same as in Vue.
 */
export function markLongestRun(values: number[]): boolean[] {
  // starts[n] is the index of the largest value that starts a run of n + 1, and after[i] the index behind i in its run.
  const starts: number[] = []
  const after: number[] = new Array(values.length)
  for (let index = values.length; index--;) {
    const value = values[index]
    if (value < 0) continue
    let high = starts.length
    let low = high && values[starts[high - 1]] > value ? high : 0
    while (low < high) {
      const middle = (low + high) >> 1
      if (values[starts[middle]] > value) low = middle + 1
      else high = middle
    }
    after[index] = low ? starts[low - 1] : -1
    starts[low] = index
  }
  const marks: boolean[] = new Array(values.length)
  for (let index = starts.pop() ?? -1; index >= 0; index = after[index]) marks[index] = true
  return marks
}
