// Unpacks an archive that the user has chosen in the browser, where the server
// extension cannot reach it. The limits are those of `jupyterlab_tabstops/archives.py`.
import { trans } from '../../base/translation';
import { faultText } from '../files/faults';

const MAX_TOTAL = 200 * 1024 * 1024;
const MAX_MEMBERS = 20_000;
const BLOCK = 512;

export interface ArchiveMember {
  readonly name: string;
  read(): Promise<Uint8Array>;
}

/** Its message is a whole sentence for the user. */
export class ArchiveFault extends Error {
  constructor(code: string, ...args: string[]) {
    super(faultText({ reason: { code, args } })!);
  }
}

const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

/**
 * Decompresses bytes. It throws as soon as the result is longer than `most`.
 */
async function inflate(
  bytes: Uint8Array,
  format: CompressionFormat,
  most: number
): Promise<Uint8Array> {
  const stream = new DecompressionStream(format);
  const writer = stream.writable.getWriter();
  // The reader below gets the same error.
  Promise.all([writer.write(bytes.slice()), writer.close()]).catch(
    () => undefined
  );
  const reader = stream.readable.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let step; !(step = await reader.read()).done;) {
    chunks.push(step.value);
    size += step.value.length;
    if (size > most) {
      await reader.cancel();
      throw new ArchiveFault('archive-size');
    }
  }
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

function* zipMembers(bytes: Uint8Array): Generator<ArchiveMember> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (end >= 0 && long(end) !== 0x06054b50) {
    end--;
  }
  if (end < 0) {
    throw new Error(trans.__('it is cut short'));
  }
  let next = long(end + 16);
  let total = 0;
  for (let left = short(end + 10); left > 0; left--) {
    const at = next;
    const [method, size] = [short(at + 10), long(at + 24)];
    const nameEnd = at + 46 + short(at + 28);
    next = nameEnd + short(at + 30) + short(at + 32);
    total += size;
    if (long(at) !== 0x02014b50) {
      throw new Error(trans.__('a header is wrong'));
    }
    if (total > MAX_TOTAL) {
      throw new ArchiveFault('archive-size');
    }
    yield {
      name: text(bytes.subarray(at + 46, nameEnd)),
      async read() {
        if (short(at + 8) & 1) {
          throw new ArchiveFault('member-password');
        }
        if (method !== 0 && method !== 8) {
          throw new ArchiveFault('member-method');
        }
        const header = long(at + 42);
        const from = header + 30 + short(header + 26) + short(header + 28);
        const packed = bytes.subarray(from, from + long(at + 20));
        const data = method
          ? await inflate(packed, 'deflate-raw', size)
          : packed;
        if (checksum(data) !== long(at + 16)) {
          throw new Error(trans.__('a checksum is wrong'));
        }
        return data;
      }
    };
  }
}

/** The CRC-32 that a zip file keeps of each member. */
function checksum(bytes: Uint8Array): number {
  let sum = ~0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) {
      sum = (sum >>> 1) ^ (-(sum & 1) & 0xedb88320);
    }
  }
  return ~sum >>> 0;
}

function* tarMembers(bytes: Uint8Array): Generator<ArchiveMember> {
  const ended = (part: Uint8Array) => text(part).split('\0')[0];
  /** A long name comes in a member of its own, before the one that it names. */
  let longName: string | undefined;
  for (let at = 0; bytes[at] !== 0;) {
    const field = (from: number, length: number) =>
      ended(bytes.subarray(at + from, at + from + length));
    const size = parseInt(field(124, 12), 8);
    if (!(size >= 0 && at + BLOCK + size <= bytes.length)) {
      throw new Error(trans.__('a header is wrong, or it is cut short'));
    }
    const data = bytes.subarray(at + BLOCK, at + BLOCK + size);
    const type = field(156, 1);
    const folder = field(257, 6) === 'ustar' ? field(345, 155) : '';
    if (type === '0' || type === '') {
      const name = longName ?? (folder && `${folder}/`) + field(0, 100);
      yield { name, read: () => Promise.resolve(data) };
    }
    longName =
      type === 'L'
        ? ended(data)
        : type === 'x'
          ? /^\d+ path=(.*)$/m.exec(text(data))?.[1]
          : undefined;
    at += BLOCK + Math.ceil(size / BLOCK) * BLOCK;
  }
}

/**
 * Lists an archive's members. The format is told by the content and not the
 * name, since browsers unpack and rename what they download.
 */
export async function membersOf(bytes: Uint8Array): Promise<ArchiveMember[]> {
  const [a, b] = bytes;
  const found =
    a === 0x1f && b === 0x8b
      ? tarMembers(await inflate(bytes, 'gzip', MAX_TOTAL))
      : text(bytes.subarray(0, 2)) === 'PK' && bytes[2] < 0x20
        ? zipMembers(bytes)
        : tarMembers(bytes);
  const members: ArchiveMember[] = [];
  for (const member of found) {
    if (members.push(member) > MAX_MEMBERS) {
      throw new ArchiveFault('archive-members');
    }
  }
  return members;
}
