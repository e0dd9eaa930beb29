export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** By the byte-order mark; else by the zero bytes that UTF-16 gives Latin text; else UTF-8 if it is valid. */
function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) > head.length / 4) return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return "utf-8";
  } catch {
    return "windows-1252";
  }
}

/** The characters of Windows-1252 at 0x80 to 0x9f. Node 20 decodes those bytes as Latin-1 controls. */
const WINDOWS_ROW = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** A file's text, as editors, Windows and spreadsheets save it. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/^\ufeff+/, "");
  if (encoding !== "windows-1252") return { text, encoding };
  return {
    text: text.replace(/[\u0080-\u009f]/g, (letter) => WINDOWS_ROW[letter.charCodeAt(0) - 0x80]),
    encoding,
  };
}
