export const MEGABYTE = 1024 * 1024;

/** Above real use. Each is checked before the work that it bounds. */
export const exchangeLimits = {
  tableBytes: 64 * MEGABYTE,
  unpackedTableBytes: 400 * MEGABYTE,
  readingMs: 300_000,
  rows: 500_000,
  columns: 256,
  sheets: 2_000,
  /** Searched for the column headings. */
  leadingRows: 60,
  /** A workbook is written in memory, at about 6 kB a row. */
  exportedWorkbookRows: 200_000,
  archiveBytes: 384 * MEGABYTE,
  /** Of issues' PDFs. The rest of `archiveBytes` is for the history. */
  archivedDocumentBytes: 256 * MEGABYTE,
  /** The answer that fills in new members. */
  detailsBytes: MEGABYTE,
  unpackedArchiveBytes: 400 * MEGABYTE,
  jsonDepth: 64,
} as const;
