import type { AssetRecord, InlineError } from '@inlinery/core';
import { formatSize, GENERATOR_META } from '@inlinery/core/node';
import type { Comparison, Difference } from '../findings.js';
import { describeCoverage, type Section, sectionsOf, verdictOf } from './text.js';
import { type AssetRow, rowsOfDocument, rowsOfRecords } from './asset-rows.js';
import { featureTable, gmailLimits } from './email-clients.js';
import { escape } from './escape.js';
import { checkpointList, pictureSection } from './pictures.js';
import { STYLESHEET } from './stylesheet.js';

/** What a report shows besides the comparison. */
export interface ReportOptions {
  /** What the inliner reported. Without it, the assets are read from the result itself, and have no names. */
  assets?: readonly AssetRecord[];
  /** The inliner's warnings. Those of `clients` make a table of what email clients lack. Default: none. */
  warnings?: readonly InlineError[];
}

const MAX_LIST_LENGTH = 500;

/**
 * One self-contained HTML page about a comparison. For the pictures of every step and link, or of an email,
 * make the comparison with `pictures: true`.
 *
 * @example
 * ```js
 * writeFileSync('report.html', renderReport(await verify('site', 'site.html', { pictures: true })));
 * ```
 */
export function renderReport(comparison: Comparison, { assets, warnings = [] }: ReportOptions = {}): string {
  const { same, result, coverage } = comparison;
  const rows = assets
    ? rowsOfRecords(assets)
    : rowsOfDocument(Buffer.from(result.content).toString('latin1'));
  const sections = [...sectionsOf(comparison), ...inlinerSections(assets ?? [], warnings)];
  const title = same ? 'The result matches the original' : 'The result differs from the original';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
${GENERATOR_META}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${escape(result.name)}: inlinery verify</title>
<style>${STYLESHEET}</style>
<header${same ? ' class="same"' : ''}>
<svg class="mark" viewBox="0 0 24 24" aria-hidden="true"><path d="${same ? 'M4 13l5 5L20 7' : 'M6 6l12 12M18 6L6 18'}"/></svg>
<div><h1>${title}</h1><p>${escape(verdictOf(comparison))}</p>${coverage ? `<p>${describeCoverage(coverage)}</p>` : ''}</div>
</header>
<dl>${tiles(comparison)}</dl>
${sections.length > 0 ? `<h2>Findings</h2>${sections.map(findings).join('\n')}` : ''}
${comparison.mode === 'styles' ? gmailLimits(result.content) + featureTable(warnings) : ''}
${pictureSection(comparison)}
${checkpointList(comparison)}
${assetTable(rows)}
</html>
`;
}

function tiles({ mode, differences, result }: Comparison): string {
  const ofKind = <Kind extends Difference['kind']>(kind: Kind): Array<Extract<Difference, { kind: Kind }>> =>
    differences.filter((each): each is Extract<Difference, { kind: Kind }> => each.kind === kind);
  const tile = (label: string, value: string, tone = ''): string =>
    `<div class="card"><dt>${label}</dt><dd class="${tone}">${value}</dd></div>`;
  const count = (label: string, number: number): string =>
    number > 0 ? tile(label, number.toLocaleString('en'), 'bad') : tile(label, 'None', 'good');
  const sameness = (label: string, kind: Difference['kind']): string =>
    ofKind(kind).length > 0 ? tile(label, 'Different', 'bad') : tile(label, 'Same', 'good');

  const checks =
    mode === 'styles'
      ? [sameness('Elements', 'structure'), count('Styles that differ', ofKind('style').length)]
      : [
          count('Requests left', ofKind('request').length),
          count('New errors', ofKind('error').length),
          sameness('Text', 'text'),
          count(
            'Pixels that differ',
            ofKind('pixels').reduce((sum, { count }) => sum + count, 0),
          ),
          count('Failed links and steps', ofKind('link').length + ofKind('step').length),
          tile('Size of the result', formatSize(result.content.length)),
        ];
  return checks.join('');
}

function inlinerSections(records: readonly AssetRecord[], warnings: readonly InlineError[]): Section[] {
  const left = records.filter(({ status }) => status !== 'inlined');
  const references = new Set(
    left.map(({ reference, reason, status }) => `${reference}: ${reason ?? status}`),
  );
  const harms = warnings.filter(({ code, feature }) => code === 'UNSUPPORTED' && !feature);
  return [
    { title: 'References that were not inlined', lines: [...references], counts: false },
    {
      title: 'Not counted, but it will not work for every reader',
      lines: harms.map(({ reason, hint }) => [reason, hint].filter(Boolean).join('. ')),
      counts: false,
    },
  ].filter(({ lines }) => lines.length > 0);
}

function findings({ title, lines, counts }: Section): string {
  const items = lines.slice(0, MAX_LIST_LENGTH).map((line) => `<li>${escape(line)}</li>`);
  if (lines.length > MAX_LIST_LENGTH) items.push(`<li>… and ${lines.length - MAX_LIST_LENGTH} more</li>`);
  const summary = `<summary${counts ? ' class="bad"' : ''}>${escape(title)}</summary>`;
  return `<details class="card"${counts || lines.length <= 3 ? ' open' : ''}>${summary}<ul>${items.join('')}</ul></details>`;
}

function assetTable(rows: AssetRow[]): string {
  if (rows.length === 0) return '';
  const largest = Math.max(rows[0].bytes * rows[0].copies, 1);
  const total = rows.reduce((sum, { bytes, copies }) => sum + bytes * copies, 0);
  const repeated = rows.reduce((sum, { bytes, copies }) => sum + bytes * (copies - 1), 0);
  const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
  const row = ({ name, type, bytes, copies, preview }: AssetRow): string => {
    const image = preview ? `<img alt="" src="${escape(preview)}">` : '';
    const repeats = copies > 1 ? ` <mark>${copies} copies of ${formatSize(bytes)}</mark>` : '';
    const bar = `<div style="width:${percent((bytes * copies) / largest)}"><span style="width:${percent(1 / copies)}"></span></div>`;
    return `<tr><td class="name">${image}${escape(name)}${repeats}<td class="type">${escape(type)}<td class="size">${formatSize(bytes * copies)}<td class="share">${bar}`;
  };
  const summary = `${rows.length} inlined, ${formatSize(total)}${repeated > 0 ? `, of which ${formatSize(repeated)} is repeats` : ''}`;
  return `<h2>Assets by size <small>${summary}</small></h2>
<div class="card"><table>
<tr><th>Asset<th class="type">Type<th class="size">Size<th class="share">
${rows.slice(0, MAX_LIST_LENGTH).map(row).join('\n')}
${rows.length > MAX_LIST_LENGTH ? `<tr><td colspan="4">… and ${rows.length - MAX_LIST_LENGTH} more` : ''}
</table></div>`;
}
