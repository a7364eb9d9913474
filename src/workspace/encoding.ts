/** Bytes to text and back. A byte-order mark stays in the text, so it is written back too. */
import { isUtf8 } from 'node:buffer';

export interface Decoded {
  readonly text: string;
  /** The encoding that was assumed, where nothing in the file says which it is. */
  readonly guess?: string;
  /** Nothing if the encoding lacks one of the characters. */
  encode(text: string): Buffer | undefined;
}

/** Windows-1252 from 0x80 to 0x9F. Node 20's decoder takes that name to mean Latin-1. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function fromWindows(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS[char.charCodeAt(0) - 0x80]!);
}

/** A code page: it writes the characters that it reads from single bytes. */
function codePage(bytes: Buffer, read: (bytes: Buffer) => string): Decoded {
  return {
    text: read(bytes),
    encode(text) {
      const codes = new Map(
        Array.from({ length: 256 }, (_, code) => [read(Buffer.of(code)), code]),
      );
      const encoded = Array.from(text, (char) => codes.get(char));
      return encoded.includes(undefined) ? undefined : Buffer.from(encoded as number[]);
    },
  };
}

function utf16(bytes: Buffer, isBigEndian: boolean): Decoded {
  const order = (units: Buffer): Buffer => (isBigEndian ? Buffer.from(units).swap16() : units);
  return {
    text: order(bytes.subarray(0, bytes.length & ~1)).toString('utf16le'),
    encode: (text) => order(Buffer.from(text, 'utf16le')),
  };
}

function utf32(bytes: Buffer, isBigEndian: boolean): Decoded {
  const order = (units: Buffer): Buffer => (isBigEndian ? Buffer.from(units).swap32() : units);
  const points = new Uint32Array(
    Uint8Array.from(order(bytes.subarray(0, bytes.length & ~3))).buffer,
  );
  return {
    text: Array.from(points, (point) =>
      String.fromCodePoint(point > 0x10ffff ? 0xfffd : point),
    ).join(''),
    encode: (text) =>
      order(Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)!).buffer)),
  };
}

/** The code page that a stylesheet's `@charset` names. */
function declared(bytes: Buffer): Decoded | undefined {
  const label = /^@charset "([-\w]+)"/.exec(bytes.toString('latin1', 0, 64))?.[1] ?? '';
  try {
    const decoder = new TextDecoder(label);
    if (decoder.encoding.startsWith('utf')) return undefined;
    return codePage(
      bytes,
      decoder.encoding === 'windows-1252' ? fromWindows : (part) => decoder.decode(part),
    );
  } catch {
    return undefined;
  }
}

export function decode(input: Uint8Array): Decoded {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  const start = bytes.toString('hex', 0, 4);
  // With no mark, the zeros beside the first characters tell, since those are ASCII.
  if (/^(fffe0000|..000000)/.test(start)) return utf32(bytes, false);
  if (/^(0000feff|000000..)/.test(start)) return utf32(bytes, true);
  if (/^(fffe|..00)/.test(start)) return utf16(bytes, false);
  if (/^(feff|00..)/.test(start)) return utf16(bytes, true);
  if (isUtf8(bytes)) return { text: bytes.toString('utf8'), encode: (text) => Buffer.from(text) };
  const text = bytes.toString('utf8');
  const strays = text.split('\uFFFD').length - 1;
  const isMostlyUtf8 =
    start.startsWith('efbbbf') || text.replace(/[^\x80-\uFFFC]+/g, '').length > strays;
  const guessed: Decoded = isMostlyUtf8
    ? { text, guess: 'UTF-8 with stray bytes', encode: () => undefined }
    : { ...codePage(bytes, fromWindows), guess: 'Windows-1252' };
  return declared(bytes) ?? guessed;
}
