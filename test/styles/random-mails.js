import fc from 'fast-check';

const pick = (...choices) => fc.constantFrom(...choices);
const list = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength, size: 'max' });
const sometimes = (item, inEvery = 3) =>
  fc.oneof({ arbitrary: fc.constant(''), weight: inEvery - 1 }, { arbitrary: item, weight: 1 });
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

const color = pick(
  'red',
  'green',
  '#00f',
  'rgba(1, 2, 3, .5)',
  'ORANGE',
  'var(--c)',
  'var(--d, teal)',
  'nocolor',
  'inherit',
);
const length = pick(
  '0',
  '1px',
  '2px',
  '.5em',
  '7',
  '-3px',
  'calc(1px + 2px)',
  'calc(1px+2px)',
  'var(--n)',
  'var(--c)',
);
const declare = (names, value) =>
  joined(pick(...names), pick(': ', ':'), value, sometimes(pick(' !important', '! IMPORTANT'), 5));
const declaration = fc.oneof(
  declare(['color', 'COLOR'], color),
  declare(['color', 'background', 'background-color', 'border-color', 'border-top-color'], color),
  declare(['margin', 'margin-top', 'margin-left', 'margin-inline-start', 'padding', 'padding-top'], length),
  fc.oneof(
    declare(['border', 'border-top'], joined(length, pick(' solid ', ' dotted '), color)),
    declare(['font'], pick('12px/2 serif', 'bold 9px "A;b", serif', '9px')),
    declare(['line-height', 'width', 'height'], length),
    declare(['text-align', 'vertical-align'], pick('right', 'top', 'center')),
    pick('all: revert', 'color red', 'top: (;)', '*zoom: 1'),
  ),
  declare(
    ['--c', '--d', '--n'],
    pick('blue', 'gray', '4px', '5px', 'var(--c)', 'var(--d)', 'var(--e, 6px)', 'initial', 'inherit'),
  ),
);
const declarations = list(declaration, 3, 1).map((all) => all.join('; '));

const { selector } = fc.letrec((tie) => ({
  part: fc.oneof(
    { depthSize: 'small', maxDepth: 2 },
    { arbitrary: pick('.a', '.b', '.c', '.A', '#i', '[title]', '[title^="x" i]'), weight: 8 },
    {
      arbitrary: pick(
        ':first-child',
        ':last-of-type',
        ':nth-child(odd)',
        ':nth-last-child(-n + 2)',
        ':empty',
        ':only-child',
      ),
      weight: 2,
    },
    joined(
      pick(':is(', ':where(', ':not(', ':has(', ':has(> ', ':has(~ ', ':has(+ ', ':nth-child(2n of '),
      tie('selector'),
      fc.constant(')'),
    ),
  ),
  compound: fc.oneof(
    pick('div', 'p', 'a', 'b', 'td', 'tbody', 'TR', '*', 'a:hover', 'body'),
    tie('part'),
    joined(pick('', 'div', 'a', '.a'), tie('part')),
  ),
  selector: joined(sometimes(joined(tie('compound'), pick(' ', ' ', ' > ', '+', ' ~ '))), tie('compound')),
}));
const selectors = joined(selector, sometimes(joined(fc.constant(', '), selector), 4));
const condition = pick(
  '@media (max-width: 500px)',
  '@media (max-width: 500px)',
  '@media (prefers-color-scheme: dark)',
  '@supports (color: red)',
  '@layer x',
  '@layer y',
  '@layer x.z',
  '@layer',
);
const block = (prelude, content) => joined(prelude, fc.constant(' { '), content, fc.constant(' }\n'));
const nested = block(
  fc.oneof(condition, joined(pick('', '& ', '> ', '.b & '), selector), pick('&.a', '&:hover')),
  declarations,
);
const rule = fc.oneof(
  { arbitrary: block(selectors, declarations), weight: 8 },
  block(selectors, joined(declarations, fc.constant('; '), nested, sometimes(declarations))),
  block(joined(selectors, fc.constant('::before')), joined(fc.constant('content: "x"; '), declarations)),
);
const rules = list(rule, 2, 1).map((all) => all.join(''));
const statement = fc.oneof(
  { arbitrary: rule, weight: 10 },
  { arbitrary: block(condition, rules), weight: 8 },
  block(condition, block(condition, rules)),
  pick('@layer y, x;', 'p:nothing, p { color: red }', '@nothing { p { color: red } }'),
);
const sheet = joined(
  pick('<style>', '<style>', '<style media="screen">', '<style data-css-inline="keep">'),
  list(statement, 10, 3).map((all) => all.join('')),
  fc.constant('</style>'),
);
const conditionalSheet = joined(
  pick('<style media="(max-width: 500px)">', '<style data-inline="ignore">'),
  rules,
  fc.constant('</style>'),
);

const attributes = joined(
  sometimes(pick(' class="a"', ' class="b"', ' class="a b"', ' class="c A"', ' class="b c a"'), 2),
  sometimes(pick(' id=i', ' title="Xy"'), 4),
  sometimes(
    declarations.map((text) => ` style='${text}'`),
    4,
  ),
);
const element = (name, content) =>
  joined(fc.constant(`<${name}`), attributes, fc.constant('>'), content, fc.constant(`</${name}>`));
const several = (item) => list(item, 3).map((all) => all.join(''));
const phrase = fc.oneof(
  element('a href="#"', pick('x', '<b>y</b>')).map((html) => html.replace('</a href="#">', '</a>')),
  element('b', pick('', 'z')),
);
const { flow } = fc.letrec((tie) => ({
  flow: fc.oneof(
    { maxDepth: 3 },
    phrase,
    element('p', several(phrase)),
    element('div', several(tie('flow'))),
    element('table', element('tr', several(element('td', tie('flow'))))),
  ),
}));

/** Small documents with few names and properties, so that their rules collide often. */
export const randomMail = joined(
  pick('<!doctype html><html><head>', '<!doctype html><html><head>', '<!doctype html>', '<html>'),
  sheet,
  sometimes(conditionalSheet),
  sometimes(sheet),
  fc.constant('<body>'),
  list(flow, 8, 4).map((all) => all.join('')),
);
