import { inlineStylesSync } from 'inlinery';
import { expect } from 'vitest';
import { expectSameStyles, testInBrowser } from '../support/browser.js';

const narrow = '@media (max-width: 500px)';
const dark = '@media (prefers-color-scheme: dark)';

testInBrowser.each([
  [
    'a kept rule that wins on one element and loses on another',
    `p{color:red} ${narrow}{.a{color:blue}} #b{color:green}`,
    '<p class=a>1<p class=a id=b>2<p class=a style="color:gray">3',
  ],
  [
    'kept rules on both sides of an inlined one',
    `p{color:red} ${narrow}{.a{color:blue}} #b{color:green} ${dark}{#b{color:white}} ${narrow}{[class=a]{top:0}}`,
    '<p class=a>1<p class=a id=b>2',
  ],
  [
    'an important kept rule between two important inlined ones',
    `${narrow}{#a.b{color:blue!important}} #a#a{color:green!important} #a#a a:hover, #a#a#a:hover{color:red!important}`,
    '<a href=# id=a class=b>1</a>',
  ],
  [
    'a kept shorthand between inlined longhands',
    `p{margin-top:1px} ${narrow}{p{margin:2px}} p{margin-left:3px}`,
    '<p>1',
  ],
  [
    'logical and prefixed properties',
    `p{margin-left:1px;box-sizing:border-box} ${narrow}{p{margin-inline:2px;-webkit-box-sizing:content-box}}`,
    '<p>1',
  ],
  [
    'a value that only a browser knows to be invalid',
    'p{color:green;width:9px;font-family:serif} .a{color:#12345;width:-1px;font-family:a,,b}',
    '<p class=a>1',
  ],
  [
    'an important declaration against an animation',
    '@keyframes k{from,to{color:blue}} p{color:red!important;animation:k 9s paused}',
    '<p>1',
  ],
  [
    'variables that are invalid, cyclic or glued',
    'div{color:green} p{--n:4;--a:var(--b);--b:var(--a,red);--e:;color:red;color:var(--a,var(--n));margin:var(--n)px;top:var(--e)} a{color:var(--a)}',
    '<div><p><a href=#>1</a></p></div>',
  ],
  [
    'variables that kept rules read or set',
    `:root{--a:1px;--b:var(--a);--c:red} p{padding:var(--b)} a:hover{--c:blue} b{color:var(--c)} ${narrow}{:root{--a:2px}} p::before{content:"";margin:var(--b)}`,
    '<p><a href=#><b>1</b></a>',
  ],
  [
    'an invalid variable over a related property',
    'p{--c:red;flex:2;flex-grow:var(--c);margin-block-start:var(--c)}',
    '<p>1',
  ],
  [
    'a list with a state as the parent of a nested rule',
    'a:hover,p{b{color:green}} b{color:red}',
    '<p><b>1</b></p><a href=#><b>2</b></a>',
  ],
  ['revert-layer', '@layer a{p{color:green}} @layer b{p{color:red} .a{color:revert-layer}}', '<p class=a>1'],
  [
    'nesting with lists of mixed specificity',
    '#x,p{b{color:green} i &{top:1px} &+&{left:1px}} p b.a{color:red}',
    '<p><b class=a>1</b><p>2',
  ],
  [
    'implied html, body, tbody, tr and colgroup',
    'html{top:1px} body{margin:1px} tbody,tr,colgroup{color:green}',
    '<table><col><td>1</table>',
  ],
  [
    'a stray </p>, and content moved out of a table',
    'p{margin:1px} div>b{color:green} b+table{top:1px}',
    '<p><div>1</div></p><div><table><b>2</b><tr><td>3</table></div>',
  ],
  [
    'a sheet in the body before a kept :first-child',
    `${narrow}{b:first-child{top:1px}}`,
    '<div><style>i{top:0}</style><b>1</b></div>',
  ],
  [
    'both dimensions of an image',
    'img{width:10px;height:20px} td{width:30px;height:5px;text-align:center;vertical-align:top}',
    '<img><img width=5><table><tr><td>1</table>',
  ],
  [
    'forms and languages',
    ':disabled{top:1px} :enabled{top:2px} input:required{left:1px} :read-write{right:1px} :lang(de){bottom:1px} [type=TEXT]{color:red}',
    '<fieldset disabled><legend><input></legend><input type=text required></fieldset><p lang=de-CH><b>1</b>',
  ],
  [
    'broken CSS',
    'p{color:green;top:"a\n;left:1px}} p{color:red} p{right:(};bottom:1px)} p{width:url(a b);height:9px} ;p{color:red} b{color:green',
    '<p><b>1</b>',
  ],
])('%s', async (_, css, body) => {
  const html = `<!doctype html><style>${css}</style>${body}`;
  const { code, warnings } = inlineStylesSync(html);
  expect(warnings.filter((warning) => warning.code !== 'SYNTAX')).toEqual([]);
  await expectSameStyles(html, code);
  expect(inlineStylesSync(code).code).toBe(code);
});
