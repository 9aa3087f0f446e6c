// Writes the ustar format, as far as a package of a few short-named files needs it. Equal files give equal bytes.
const BLOCK = 512
const FIELD = { name: 0, mode: 100, owner: 108, group: 116, size: 124, time: 136, checksum: 148, kind: 156, magic: 257 }

/** The date that npm gives every packed file, since some archivers refuse earlier ones. */
const TIME = Date.UTC(1985, 9, 26, 8, 15) / 1000

const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, '0')

function header(name: string, size: number): Buffer {
  const block = Buffer.alloc(BLOCK)
  block.write(name, FIELD.name)
  block.write(octal(0o644, 7), FIELD.mode)
  block.write(octal(0, 7), FIELD.owner)
  block.write(octal(0, 7), FIELD.group)
  block.write(octal(size, 11), FIELD.size)
  block.write(octal(TIME, 11), FIELD.time)
  block.write('0', FIELD.kind)
  block.write('ustar\u000000', FIELD.magic)
  // The checksum is taken with its own field full of spaces.
  block.write(' '.repeat(8), FIELD.checksum)
  block.write(
    `${octal(
      block.reduce((sum, byte) => sum + byte),
      6,
    )}\0`,
    FIELD.checksum,
  )
  return block
}

export function tar(files: Record<string, string>): Buffer {
  const entries = Object.entries(files).flatMap(([name, text]) => {
    const body = Buffer.alloc(Math.ceil(Buffer.byteLength(text) / BLOCK) * BLOCK)
    return [header(`package/${name}`, body.write(text)), body]
  })
  return Buffer.concat([...entries, Buffer.alloc(2 * BLOCK)])
}
