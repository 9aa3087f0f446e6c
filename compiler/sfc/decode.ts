/**
 * The text of a file, however it was saved: UTF-8 or UTF-16, with or without a byte order mark, with any line ends.
 * Lines and columns stay what an editor shows.
 */
export function decodeSource(input: Uint8Array | string): string {
  const text =
    typeof input === 'string' ? input : decodeBytes(Buffer.from(input.buffer, input.byteOffset, input.length))
  const unmarked = text.startsWith('\ufeff') ? text.slice(1) : text
  return unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked
}

function decodeBytes(bytes: Buffer): string {
  const [first, second] = bytes
  // A component opens with an ASCII character, so a zero byte beside it shows UTF-16 even without the mark.
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0)
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second > 0)
  if (isLittleEndian) return bytes.toString('utf16le')
  if (!isBigEndian) return bytes.toString('utf8')
  const wholePairs = Buffer.from(bytes.subarray(0, bytes.length & ~1))
  return wholePairs.swap16().toString('utf16le')
}
