const LONGEST_NAME = 60;
/** A browser may read the file only after its user has chosen a folder. */
const KEPT_MILLISECONDS = 60_000;

/** Letters, digits and hyphens only, so that every file system takes it. */
function safeName(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const name = Array.from(words.join("-")).slice(0, LONGEST_NAME).join("").replace(/-$/, "");
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(name) ? `longtail-${name}` : name || "longtail";
}

/** Saves a file that is named after `title`, which may be any text. */
export function download(content: Blob, title: string, extension: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = `${safeName(title)}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MILLISECONDS);
}
