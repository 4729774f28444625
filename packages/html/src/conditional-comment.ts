const OPEN = /^<!--\s*\[if\s[^\]]*\]\s*>/i;
const CLOSE = /^<!\s*\[endif\]\s*-->$/i;

/** Splits `<!--[if mso]>…<![endif]-->` into its markers and the markup that Outlook reads. */
export function conditionalComment(text: string): { open: string; html: string; close: string } | undefined {
  const open = OPEN.exec(text)?.[0];
  if (open === undefined) return undefined;
  const closeStart = text.lastIndexOf('<!');
  const close = text.slice(closeStart);
  return CLOSE.test(close) ? { open, html: text.slice(open.length, closeStart), close } : undefined;
}
