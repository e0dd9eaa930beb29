import { zlibSync } from "fflate";

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function crc(bytes: readonly number[]): number {
  let sum = -1;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum;
}

function chunk(type: string, data: Iterable<number>): number[] {
  const body = [...new TextEncoder().encode(type), ...data];
  return [...bigEndian(body.length - 4), ...body, ...bigEndian(crc(body))];
}

/** Rows of places in a palette of red, green and blue, top row first. Place 0 is transparent. */
export function palettePng(rows: readonly (readonly number[])[], palette: readonly number[][]): Uint8Array {
  // Filter 2 stores each row's difference from the one above, which is small in a smooth picture.
  const filtered = rows.flatMap((row, j) => [2, ...row.map((place, i) => place - (rows[j - 1]?.[i] ?? 0))]);
  return Uint8Array.from([
    ...SIGNATURE,
    ...chunk("IHDR", [...bigEndian(rows[0].length), ...bigEndian(rows.length), 8, 3, 0, 0, 0]),
    ...chunk("PLTE", palette.flat()),
    ...chunk("tRNS", [0]),
    ...chunk("IDAT", zlibSync(Uint8Array.from(filtered), { level: 9 })),
    ...chunk("IEND", []),
  ]);
}
