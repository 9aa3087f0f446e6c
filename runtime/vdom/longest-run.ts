/** Marks a longest rising subsequence of `values`, leaving out the negative ones. */
export function markLongestRun(values: Int32Array): Uint8Array {
  // ends[n] is the index of the smallest value that ends a run of n + 1, and before[i] the index ahead of i in its run.
  const ends: number[] = []
  const before = new Int32Array(values.length)
  values.forEach((value, index) => {
    if (value < 0) return
    let high = ends.length
    let low = high && values[ends[high - 1]] < value ? high : 0
    while (low < high) {
      const middle = (low + high) >> 1
      if (values[ends[middle]] < value) low = middle + 1
      else high = middle
    }
    before[index] = low ? ends[low - 1] : -1
    ends[low] = index
  })
  const marks = new Uint8Array(values.length)
  for (let index = ends.pop() ?? -1; index >= 0; index = before[index]) marks[index] = 1
  return marks
}
