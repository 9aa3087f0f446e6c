/** Counts the blocks under a vnode, and names the opened ones. It never reads a block's `children`, which would open it. */
export function countBlocks(root) {
  const count = { total: 0, opened: [] }
  const pending = [root]
  while (pending.length > 0) {
    const node = pending.pop()
    if (Array.isArray(node)) {
      for (const child of node) pending.push(child)
    } else if (node?.componentInstance) {
      pending.push(node.componentInstance._vnode)
    } else if (node?.shape) {
      count.total++
      if (node.opened) count.opened.push(node.tag)
      pending.push(node.opened ? node.children : node.values)
    } else if (node?.tag) {
      pending.push(node.children)
    }
  }
  return count
}
