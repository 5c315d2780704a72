import { cases, matrix } from './grids';
import { GROUP, OPERATOR, SIGNS, SYMBOL, TERM } from './patterns';

type MathsRow = readonly [
  prefix: string,
  name: string,
  body: string,
  match?: string
];

/**
 * The maths set by topic. No prefix is a word, since any run of letters may be a
 * product or a name in plain LaTeX, which has no use for `@` and `#`. No prefix may
 * start another, or the longer could not be typed.
 */
export const TOPICS: Readonly<Record<string, readonly MathsRow[]>> = {
  'Greek letters': [
    ['@a', 'alpha', '\\alpha'],
    ['@b', 'beta', '\\beta'],
    ['@g', 'gamma', '\\gamma'],
    ['@d', 'delta', '\\delta'],
    ['@e', 'epsilon', '\\epsilon'],
    ['@z', 'zeta', '\\zeta'],
    ['@h', 'eta', '\\eta'],
    ['@q', 'theta', '\\theta'],
    ['@i', 'iota', '\\iota'],
    ['@k', 'kappa', '\\kappa'],
    ['@l', 'lambda', '\\lambda'],
    ['@m', 'mu', '\\mu'],
    ['@n', 'nu', '\\nu'],
    ['@x', 'xi', '\\xi'],
    ['@p', 'pi', '\\pi'],
    ['@r', 'rho', '\\rho'],
    ['@s', 'sigma', '\\sigma'],
    ['@t', 'tau', '\\tau'],
    ['@u', 'upsilon', '\\upsilon'],
    ['@f', 'phi', '\\phi'],
    ['@c', 'chi', '\\chi'],
    ['@y', 'psi', '\\psi'],
    ['@w', 'omega', '\\omega'],
    ['@G', 'capital gamma', '\\Gamma'],
    ['@D', 'capital delta', '\\Delta'],
    ['@Q', 'capital theta', '\\Theta'],
    ['@L', 'capital lambda', '\\Lambda'],
    ['@X', 'capital xi', '\\Xi'],
    ['@P', 'capital pi', '\\Pi'],
    ['@S', 'capital sigma', '\\Sigma'],
    ['@U', 'capital upsilon', '\\Upsilon'],
    ['@F', 'capital phi', '\\Phi'],
    ['@Y', 'capital psi', '\\Psi'],
    ['@W', 'capital omega', '\\Omega'],
    ['@ve', 'variant epsilon', '\\varepsilon'],
    ['@vq', 'variant theta', '\\vartheta'],
    ['@vf', 'variant phi', '\\varphi'],
    ['@vr', 'variant rho', '\\varrho']
  ],
  'Fractions and roots': [
    ['//', 'fraction', '\\frac{${1:$TM_SELECTED_TEXT}}{$2}'],
    ['/', 'bracket as a numerator', '\\frac{$MATCH_1}{$1}', GROUP],
    ['/', 'term as a numerator', '\\frac{$MATCH_1}{$1}', TERM],
    // In a power or an index, one slash stays a slash.
    ['//', 'bracket as a numerator in a power', '\\frac{$MATCH_1}{$1}', GROUP],
    ['//', 'term as a numerator in a power', '\\frac{$MATCH_1}{$1}', TERM],
    ['#half', 'one half', '\\frac{1}{2}'],
    ['#bin', 'binomial coefficient', '\\binom{${1:n}}{${2:k}}'],
    ['#sq', 'square root', '\\sqrt{${1:$TM_SELECTED_TEXT}}'],
    ['@R', 'root sign', '\\sqrt{${1:$TM_SELECTED_TEXT}}'],
    ['#rt', 'nth root', '\\sqrt[${1:n}]{${2:$TM_SELECTED_TEXT}}']
  ],
  'Powers and subscripts': [
    ['^^', 'power', '^{$1}'],
    ['__', 'subscript', '_{$1}'],
    ['_^', 'subscript and power', '_{$1}^{$2}'],
    ['@2', 'squared', '^2'],
    ['@3', 'cubed', '^3'],
    ['@-', 'inverse', '^{-1}'],
    ['#T', 'transpose', '^{\\top}'],
    ['#dag', 'adjoint', '^{\\dagger}'],
    ['#deg', 'degrees', '^{\\circ}'],
    ['#ee', 'exponential', 'e^{$1}'],
    ['#seq', 'sequence', '${1:x}_1, \\dots, $1_{${2:n}}']
  ],
  'Sums, integrals and limits': [
    ['#sum', 'sum', '\\sum_{${1:i}=${2:1}}^{${3:n}} '],
    ['#ser', 'series', '\\sum_{${1:n}=${2:0}}^{\\infty} '],
    ['#so', 'sum over a set', '\\sum_{$1} '],
    ['#pr', 'product', '\\prod_{${1:i}=${2:1}}^{${3:n}} '],
    ['#int', 'definite integral', '\\int_{${1:a}}^{${2:b}} $3 \\, d${4:x}'],
    ['#ind', 'indefinite integral', '\\int $1 \\, d${2:x}'],
    [
      '#inr',
      'integral over the real line',
      '\\int_{-\\infty}^{\\infty} $1 \\, d${2:x}'
    ],
    ['#ii', 'double integral', '\\iint_{${1:D}} $2 \\, d${3:A}'],
    ['#oi', 'contour integral', '\\oint_{${1:C}} $2 \\, d${3:z}'],
    ['#lim', 'limit', '\\lim_{${1:n} \\to ${2:\\infty}} '],
    ['#dv', 'derivative', '\\frac{d${1:y}}{d${2:x}}'],
    ['#pd', 'partial derivative', '\\frac{\\partial ${1:f}}{\\partial ${2:x}}'],
    [
      '#p2',
      'second partial derivative',
      '\\frac{\\partial^2 ${1:f}}{\\partial ${2:x}^2}'
    ],
    ['#amin', 'argument of the minimum', '\\operatorname*{arg\\,min}_{$1} '],
    ['#amax', 'argument of the maximum', '\\operatorname*{arg\\,max}_{$1} '],
    ['@6', 'partial', '\\partial'],
    ['@N', 'nabla', '\\nabla'],
    ['@8', 'infinity', '\\infty']
  ],
  'Accents and fonts': [
    ['#hat', 'hat', '\\hat{${MATCH_1:${1:$TM_SELECTED_TEXT}}}', SYMBOL],
    ['#bar', 'bar', '\\bar{${MATCH_1:${1:$TM_SELECTED_TEXT}}}', SYMBOL],
    [
      '#vec',
      'vector arrow',
      '\\vec{${MATCH_1:${1:$TM_SELECTED_TEXT}}}',
      SYMBOL
    ],
    ['#dot', 'dot above', '\\dot{${MATCH_1:${1:$TM_SELECTED_TEXT}}}', SYMBOL],
    [
      '#ddot',
      'two dots above',
      '\\ddot{${MATCH_1:${1:$TM_SELECTED_TEXT}}}',
      SYMBOL
    ],
    ['#til', 'tilde', '\\tilde{${MATCH_1:${1:$TM_SELECTED_TEXT}}}', SYMBOL],
    ['#bf', 'bold', '\\mathbf{${MATCH_1:${1:$TM_SELECTED_TEXT}}}', SYMBOL],
    [
      '#bs',
      'bold symbol',
      '\\boldsymbol{${MATCH_1:${1:$TM_SELECTED_TEXT}}}',
      SYMBOL
    ],
    [
      '#cal',
      'calligraphic',
      '\\mathcal{${MATCH_1:${1:$TM_SELECTED_TEXT}}}',
      SYMBOL
    ],
    [
      '#bb',
      'blackboard bold',
      '\\mathbb{${MATCH_1:${1:$TM_SELECTED_TEXT}}}',
      SYMBOL
    ],
    ['#rm', 'upright', '\\mathrm{${1:$TM_SELECTED_TEXT}}'],
    ['#tx', 'text', '\\text{${1:$TM_SELECTED_TEXT}}'],
    ['#op', 'operator name', '\\operatorname{${1:$TM_SELECTED_TEXT}}'],
    ['#ol', 'overline', '\\overline{${1:$TM_SELECTED_TEXT}}'],
    ['#ub', 'brace below', '\\underbrace{${1:$TM_SELECTED_TEXT}}_{$2}']
  ],
  'Sets and logic': [
    ['#N', 'natural numbers', '\\mathbb{N}'],
    ['#Z', 'integers', '\\mathbb{Z}'],
    ['#Q', 'rational numbers', '\\mathbb{Q}'],
    ['#R', 'real numbers', '\\mathbb{R}'],
    ['#C', 'complex numbers', '\\mathbb{C}'],
    ['@0', 'empty set', '\\emptyset'],
    ['#el', 'element of', '\\in'],
    ['#nel', 'not an element of', '\\notin'],
    ['#sb', 'subset', '\\subseteq'],
    ['#sp', 'superset', '\\supseteq'],
    ['#cup', 'union', '\\cup'],
    ['#cap', 'intersection', '\\cap'],
    ['#sm', 'set difference', '\\setminus'],
    ['#set', 'set of all such that', '\\{ ${1:x} \\mid $2 \\\\}'],
    ['#all', 'for all', '\\forall'],
    ['#ex', 'there exists', '\\exists'],
    ['#and', 'and', '\\land'],
    ['#or', 'or', '\\lor'],
    ['#not', 'not', '\\neg']
  ],
  Probability: [
    ['#P', 'probability', '\\mathbb{P}($1)'],
    ['#E', 'expectation', '\\mathbb{E}[$1]'],
    ['#V', 'variance', '\\operatorname{Var}($1)'],
    ['#cov', 'covariance', '\\operatorname{Cov}($1, $2)'],
    ['#gau', 'normal distribution', '\\mathcal{N}(${1:\\mu}, ${2:\\sigma^2})'],
    ['@/', 'given', '\\mid']
  ],
  'Arrows and relations': [
    ['->', 'to', '\\to', OPERATOR],
    ['-->', 'long arrow', '\\longrightarrow', OPERATOR],
    ['<->', 'arrow both ways', '\\leftrightarrow', OPERATOR],
    ['=>', 'implies', '\\implies', OPERATOR],
    // By the last key of `<=>`, the first two have become `\le`.
    ['>', 'if and only if', '\\iff', '\\\\le'],
    ['#get', 'gets', '\\leftarrow'],
    ['#map', 'maps to', '\\mapsto'],
    ['<=', 'at most', '\\le', OPERATOR],
    ['>=', 'at least', '\\ge', OPERATOR],
    // With no space before it, the mark is a factorial.
    ['!=', 'not equal', '\\ne', '(?<= )'],
    ['===', 'identical', '\\equiv', OPERATOR],
    ['#ap', 'approximately', '\\approx'],
    ['#sim', 'distributed as', '\\sim'],
    ['#pt', 'proportional to', '\\propto'],
    ['#ll', 'much less', '\\ll'],
    ['#gg', 'much greater', '\\gg'],
    ['#perp', 'perpendicular', '\\perp']
  ],
  'Operators and dots': [
    ['+-', 'plus or minus', '\\pm', SIGNS],
    ['#mp', 'minus or plus', '\\mp'],
    ['**', 'centred dot', '\\cdot', SIGNS],
    ['#x', 'times', '\\times'],
    ['#ox', 'tensor product', '\\otimes'],
    ['#of', 'composed with', '\\circ'],
    [',,', 'and so on', ', \\dots, '],
    ['#.', 'centred dots', '\\cdots'],
    ['#q', 'wide space', '\\quad'],
    ['@H', 'reduced Planck constant', '\\hbar']
  ],
  'Brackets that grow': [
    ['#(', 'round brackets', '\\left( ${1:$TM_SELECTED_TEXT} \\right)'],
    ['#[', 'square brackets', '\\left[ ${1:$TM_SELECTED_TEXT} \\right]'],
    ['#{', 'braces', '\\left\\{ ${1:$TM_SELECTED_TEXT} \\right\\\\}'],
    ['#|', 'absolute value', '\\left| ${1:$TM_SELECTED_TEXT} \\right|'],
    [
      '#<',
      'angle brackets',
      '\\left\\langle ${1:$TM_SELECTED_TEXT} \\right\\rangle'
    ],
    ['#nm', 'norm', '\\left\\| ${1:$TM_SELECTED_TEXT} \\right\\|'],
    ['#fl', 'floor', '\\left\\lfloor ${1:$TM_SELECTED_TEXT} \\right\\rfloor'],
    ['#ce', 'ceiling', '\\left\\lceil ${1:$TM_SELECTED_TEXT} \\right\\rceil']
  ],
  'Cases and matrices': [
    ['#cas', 'cases', cases(2)],
    [
      '#ali',
      'aligned steps',
      '\\begin{aligned}\n\t$1 &= $2 \\\\\\\\\n\t&= $3\n\\end{aligned}'
    ],
    ['#mat', 'matrix', matrix('pmatrix', 2, 2)],
    ['#bm', 'matrix in square brackets', matrix('bmatrix', 2, 2)],
    ['#det', 'determinant', matrix('vmatrix', 2, 2)],
    ['#m3', 'matrix of three rows', matrix('pmatrix', 3, 3)],
    ['#col', 'column vector', '\\begin{pmatrix} $1 \\\\\\\\ $2 \\end{pmatrix}']
  ]
};
